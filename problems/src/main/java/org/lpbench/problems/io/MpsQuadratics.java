package org.lpbench.problems.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.QuadraticFunction;

/** The sections QUADOBJ, QSECTION, QMATRIX and QCMATRIX. */
final class MpsQuadratics {
    private record Position(int row, int column) {
        @SuppressWarnings("ArgumentSelectionDefectChecker")
        Position mirrored() {
            return new Position(column, row);
        }
    }

    private record Entry(double value, int line) {}

    /** One section. Without a row it is the objective's. */
    private record Block(String keyword, MpsSymbols.@Nullable Row row, Map<Position, Entry> entries) {
        boolean holdsOneTriangle() {
            return keyword.equals("QUADOBJ") || keyword.equals("QSECTION");
        }
    }

    private final TextSource source;
    private final MpsSymbols symbols;
    private final List<Block> blocks = new ArrayList<>();
    private final Set<Integer> owners = new HashSet<>();

    MpsQuadratics(TextSource source, MpsSymbols symbols) {
        this.source = source;
        this.symbols = symbols;
    }

    /** Starts a section, given the row that its header names, if any. */
    void begin(String keyword, String rowName, @Nullable String objectiveName) {
        if (keyword.equals("QCMATRIX") && (rowName.isEmpty() || rowName.equals(objectiveName))) {
            throw source.error("QCMATRIX must name a constraint");
        }
        MpsSymbols.Row row = rowName.isEmpty() || rowName.equals(objectiveName) ? null : symbols.row(rowName);
        if (!owners.add(row == null ? -1 : row.serial)) {
            throw source.error(
                    "a second quadratic section for " + (row == null ? "the objective" : "row '" + rowName + "'"));
        }
        blocks.add(new Block(keyword, row, new LinkedHashMap<>()));
    }

    void read(List<String> fields) {
        if (fields.size() != 3 && fields.size() != 5) {
            throw source.error("expected two columns and a value");
        }
        for (int f = 1; f < fields.size(); f += 2) {
            Entry earlier = blocks.get(blocks.size() - 1)
                    .entries
                    .put(
                            new Position(symbols.column(fields.get(0)), symbols.column(fields.get(f))),
                            new Entry(symbols.finiteNumber(fields.get(f + 1)), source.lineNumber()));
            if (earlier != null) {
                throw source.error("the entry of '" + fields.get(0) + "' and '" + fields.get(f)
                        + "' is given twice, here and on line " + earlier.line);
            }
        }
    }

    void finish(ProblemBuilder model) {
        for (Block block : blocks) {
            QuadraticFunction.Builder form = new QuadraticFunction.Builder();
            block.entries.forEach(
                    (position, entry) -> form.add(position.row, position.column, coefficient(block, position, entry)));
            QuadraticFunction function = form.build();
            if (block.row == null) {
                model.addQuadratic(function);
            } else if (block.row.index >= 0 && function.q().nonzeros() > 0) {
                model.rowFunction(block.row.index, function);
            }
        }
    }

    /** The coefficient of the product of the two columns that an entry adds. */
    private double coefficient(Block block, Position position, Entry entry) {
        Entry mirror = block.entries.get(position.mirrored());
        if (block.keyword.equals("QCMATRIX")) {
            return entry.value;
        }
        if (mirror == null ? !block.holdsOneTriangle() && entry.value != 0 : mirror.value != entry.value) {
            throw source.errorAt(
                    entry.line,
                    block.keyword + " is not symmetric: this entry's mirror image "
                            + (mirror == null ? "is missing" : "differs, on line " + mirror.line));
        }
        return mirror == null ? entry.value : entry.value / 2;
    }
}
