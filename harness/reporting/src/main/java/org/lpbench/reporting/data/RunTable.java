package org.lpbench.reporting.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.lpbench.runner.store.Column;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A stored run as a Tablesaw table, with a row for each solve.
 *
 * <p>It has the columns of today's results.csv whatever the run's format, then the generator's {@code n}, {@code seed},
 * {@code beta} and {@code scale}, then the name of the {@code run}'s folder. A column's type never depends on its values.
 *
 * <p>Counts are longs, other numbers are doubles, and the rest is text.
 */
public final class RunTable {

    private RunTable() {}

    /** Reads the run in a folder, or all of the parts in it. */
    public static Table read(Path folder, Consumer<String> warnings) {
        return Run.readAll(folder, warnings).stream()
                .map(RunTable::of)
                .reduce(Table::append)
                .orElseThrow();
    }

    public static Table of(Run run) {
        List<Row> rows = run.rows();
        Map<String, Map<String, Double>> values = new HashMap<>();
        run.experiment()
                .problems()
                .forEach(spec -> spec.generated().ifPresent(source -> values.put(spec.id(), source.values())));
        String name = String.valueOf(run.folder().toAbsolutePath().normalize().getFileName());
        return Table.create(name, Column.all().stream().map(field -> column(field, rows)))
                .concat(parameters(
                        rows,
                        (row, parameter) ->
                                values.getOrDefault(row.problem(), Map.of()).getOrDefault(parameter, Double.NaN)))
                .addColumns(StringColumn.create("run", rows.stream().map(row -> name)));
    }

    /** The generators' parameters as columns. Whole ones are longs, because Tablesaw cannot group by doubles. */
    static <T> Table parameters(List<T> items, ToDoubleBiFunction<T, String> value) {
        Table table = Table.create();
        for (String name : List.of("n", "seed", "beta", "scale")) {
            DoubleColumn column =
                    DoubleColumn.create(name, items.stream().mapToDouble(item -> value.applyAsDouble(item, name)));
            table.addColumns(name.equals("n") || name.equals("seed") ? column.asLongColumn() : column);
        }
        return table;
    }

    private static tech.tablesaw.columns.Column<?> column(Column<?> column, List<Row> rows) {
        if (column.type() == Double.class) {
            return DoubleColumn.create(
                    column.id(),
                    rows.stream().mapToDouble(row -> row.get(column) instanceof Double x ? x : Double.NaN));
        }
        if (Number.class.isAssignableFrom(column.type())) {
            LongColumn counts = LongColumn.create(column.id());
            for (Row row : rows) {
                if (row.get(column) instanceof Number count) {
                    counts.append(count.longValue());
                } else {
                    counts.appendMissing();
                }
            }
            return counts;
        }
        if (column.type() == Boolean.class) {
            BooleanColumn truths = BooleanColumn.create(column.id());
            rows.forEach(row -> truths.append((Boolean) row.get(column)));
            return truths;
        }
        return StringColumn.create(column.id(), rows.stream().map(row -> text(row.get(column))));
    }

    private static String text(@Nullable Object value) {
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT)
                : Objects.toString(value, "");
    }
}
