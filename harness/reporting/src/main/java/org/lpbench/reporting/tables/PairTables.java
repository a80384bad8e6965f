package org.lpbench.reporting.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.Measure;
import org.lpbench.reporting.data.Results;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.store.Column;
import org.lpbench.runner.store.Row;

/** The study's tables, which set two solvers side by side on each problem. */
public final class PairTables {
    /** The study lists problems from this many columns, slacks included, apart. */
    public static final int LARGE = 100_000;

    private static final int MOST_SOLVERS_FOR_ALL_PAIRS = 4;

    /** Two solvers' cells on one problem. */
    public record Pair(Cell p, Cell q) {
        /** The study's measure. With no absolute value, it is an absolute difference for a negative optimum. */
        public double diff() {
            return (Measure.OBJECTIVE.of(p) - Measure.OBJECTIVE.of(q)) / Math.max(1, Measure.OBJECTIVE.of(q));
        }

        /** A size of the problem, or NaN if both cells were imported without it. */
        double size(ToDoubleFunction<Cell> size) {
            return Stream.of(p, q)
                    .filter(cell -> cell.rows().get(0).get(Column.COLUMNS) != null)
                    .min(Comparator.comparing(Cell::imported))
                    .map(size::applyAsDouble)
                    .orElse(Double.NaN);
        }

        String failures() {
            return Stream.of(p, q)
                    .filter(cell -> !cell.solved())
                    .map(cell -> cell.solver() + ": " + cell.outcome())
                    .collect(Collectors.joining(", "));
        }
    }

    private PairTables() {}

    /** A table for each pair of solvers; among many solvers, for the baseline or the first against each of the others. */
    public static List<ReportTable> all(Results results) {
        List<String> apart = results.groups().stream()
                .flatMap(group -> Contest.divisions(results, group).stream().skip(1))
                .flatMap(List::stream)
                .toList();
        List<String> solvers = Stream.concat(
                        results.baseline().stream(),
                        results.solvers().stream().filter(solver -> !apart.contains(solver)))
                .distinct()
                .toList();
        List<ReportTable> tables = new ArrayList<>();
        for (int p = 0; p < (solvers.size() <= MOST_SOLVERS_FOR_ALL_PAIRS ? solvers.size() : 1); p++) {
            for (int q = p + 1; q < solvers.size(); q++) {
                String first = solvers.get(p);
                String second = solvers.get(q);
                String title = results.marked(first) + " against " + results.marked(second);
                String id = "pair-" + (p + 1) + "-" + (q + 1) + "-" + RowKey.slug(first) + "-" + RowKey.slug(second);
                String note =
                        "Columns and nonzeros include slacks. As in the study, the objectives' difference is that of "
                                + first + " less that of " + second + ", over the larger of 1 and the latter. "
                                + "The violation is the largest of a row or a bound. ";
                List<Pair> pairs = pairs(results, results.everything(), first, second);
                note += new Conditions(
                                results,
                                new Group(
                                        "",
                                        pairs.stream()
                                                .map(pair -> pair.p.problem())
                                                .toList(),
                                        Map.of()),
                                List.of(first, second))
                        .timing();
                List<Pair> large = pairs.stream()
                        .filter(pair -> pair.size(Cell::columnsWithSlacks) >= LARGE)
                        .toList();
                tables.add(columns(pairs, first, second).build(id, title, note));
                tables.add(columns(large, first, second)
                        .build(id + "-large", "Problems of " + LARGE + " columns or more: " + title, note));
            }
        }
        return tables;
    }

    public static List<Pair> pairs(Results results, Group group, String first, String second) {
        return results.pairs(group, first, second).stream()
                .map(pair -> new Pair(pair.getKey(), pair.getValue()))
                .toList();
    }

    private static ReportTable.Builder<Pair> columns(List<Pair> pairs, String first, String second) {
        return new ReportTable.Builder<>(pairs)
                .text("problem", pair -> pair.p.problem())
                .number("columns", pair -> pair.size(Cell::columnsWithSlacks))
                .number("rows", pair -> pair.size(cell -> cell.representative().rows()))
                .text("has bounds", pair -> bounds((pair.p.imported() ? pair.q : pair.p).representative()))
                .detail()
                .number(
                        "nonzeros",
                        pair -> pair.size(cell -> cell.representative().nonzeros()
                                + cell.columnsWithSlacks()
                                - cell.representative().columns()))
                .number("iterations, " + first, pair -> pair.p.iterations())
                .number("iterations, " + second, pair -> pair.q.iterations())
                .number("time (s), " + first, pair -> pair.p.seconds())
                .id("name", "n", "m", "bounds", "nnz", "iter P", "iter Q", "time P (s)")
                .remark("time P, remark", "*", pair -> pair.p.unsteady() ? ReportTable.NOT_STEADY : "")
                .number("time (s), " + second, pair -> pair.q.seconds())
                .id("time Q (s)")
                .remark("time Q, remark", "*", pair -> pair.q.unsteady() ? ReportTable.NOT_STEADY : "")
                .number("objective difference", Pair::diff)
                .number("violation, " + first, pair -> Measure.VIOLATION.of(pair.p))
                .number("violation, " + second, pair -> Measure.VIOLATION.of(pair.q))
                .text("failures", Pair::failures)
                .id("diff", "Ad P", "Ad Q", "failures");
    }

    private static String bounds(Row row) {
        return row.boundedColumns() == null ? "" : row.boundedColumns() > 0 ? "yes" : "no";
    }
}
