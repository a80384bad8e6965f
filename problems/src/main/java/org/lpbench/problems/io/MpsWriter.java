package org.lpbench.problems.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.QuadraticFunction;
import org.lpbench.problems.Sense;
import org.lpbench.problems.SmoothFunction;
import org.lpbench.problems.SparseMatrix;

/** Writes a problem as MPS, in the forms that readers agree on. */
final class MpsWriter {
    private static final int FIXED_NAME_WIDTH = 8;
    private static final int FIXED_NUMBER_WIDTH = 12;
    private static final int FREE_NAME_WIDTH = 255;
    private static final Pattern PORTABLE_NAME = Pattern.compile("[^\\p{Z}\\p{Cc}$*'][^\\p{Z}\\p{Cc}]*");

    private final Problem problem;
    private final Writer out;
    private final boolean fixed;
    private final List<String> rowNames;
    private final List<String> columnNames;
    private final String objectiveName;
    private String pendingHeader = "";

    MpsWriter(Problem problem, Writer out, boolean fixed) {
        this.problem = problem;
        this.out = out;
        this.fixed = fixed;
        rowNames = portableNames(problem.rows(), problem::rowName, "R");
        columnNames = portableNames(problem.columns(), problem::columnName, "C");
        Set<String> taken = new HashSet<>(rowNames);
        String name = "COST";
        for (int suffix = 1; taken.contains(name); suffix++) {
            name = "COST" + suffix;
        }
        objectiveName = name;
    }

    void write() throws IOException {
        out.write("NAME          " + problem.name().replaceAll("[\\p{Z}\\p{Cc}]", "_") + "\n");
        if (problem.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        writeRows();
        writeColumns();
        writeRightHandSides();
        writeRanges();
        writeBounds();
        writeQuadratics();
        out.write("ENDATA\n");
    }

    /** The problem's own names if every one of them is safe and distinct, and numbered ones otherwise. */
    private List<String> portableNames(int count, IntFunction<String> nameOf, String prefix) {
        int width = fixed ? FIXED_NAME_WIDTH : FREE_NAME_WIDTH;
        List<String> names = IntStream.range(0, count).mapToObj(nameOf).toList();
        boolean portable = new HashSet<>(names).size() == count
                && names.stream()
                        .allMatch(name -> name.length() <= width
                                && PORTABLE_NAME.matcher(name).matches());
        return portable
                ? names
                : IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N  " + objectiveName + "\n");
        for (int i = 0; i < problem.rows(); i++) {
            if (problem.rowLower(i) > problem.rowUpper(i)) {
                throw new InputException("MPS cannot express row '" + problem.rowName(i) + "', whose bounds cross");
            }
            String type = problem.rowLower(i) == problem.rowUpper(i) ? "E" : anchoredBelow(i) ? "G" : "L";
            out.write(" " + type + "  " + rowNames.get(i) + "\n");
        }
    }

    /** A range is a rounded difference, so it is hung from the smaller bound, where it loses least. */
    private boolean anchoredBelow(int row) {
        return Math.abs(problem.rowLower(row)) < Math.abs(problem.rowUpper(row));
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < problem.columns(); j++) {
            if (problem.cost(j) != 0 || matrix.start(j) == matrix.end(j)) {
                line("", columnNames.get(j), objectiveName, problem.cost(j));
            }
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                line("", columnNames.get(j), rowNames.get(matrix.row(k)), matrix.value(k));
            }
        }
    }

    private void writeRightHandSides() throws IOException {
        out.write("RHS\n");
        if (problem.constant() != 0) {
            line("", "RHS1", objectiveName, -problem.constant());
        }
        for (int i = 0; i < problem.rows(); i++) {
            double value = anchoredBelow(i) ? problem.rowLower(i) : problem.rowUpper(i);
            if (value != 0) {
                line("", "RHS1", rowNames.get(i), value);
            }
        }
    }

    private void writeRanges() throws IOException {
        pendingHeader = "RANGES\n";
        for (int i = 0; i < problem.rows(); i++) {
            double width = problem.rowUpper(i) - problem.rowLower(i);
            if (width > 0 && Double.isFinite(width)) {
                line("", "RNG1", rowNames.get(i), width);
            }
        }
    }

    private void writeBounds() throws IOException {
        pendingHeader = "BOUNDS\n";
        for (int j = 0; j < problem.columns(); j++) {
            String name = columnNames.get(j);
            double lower = problem.columnLower(j);
            double upper = problem.columnUpper(j);
            if (lower == upper) {
                line("FX", "BND1", name, lower);
                continue;
            }
            if (Double.isInfinite(lower)) {
                line(Double.isInfinite(upper) ? "FR" : "MI", "BND1", name, "");
            } else if (lower != 0 || upper < 0) {
                line("LO", "BND1", name, lower);
            }
            if (Double.isFinite(upper)) {
                line("UP", "BND1", name, upper);
            }
        }
    }

    private void writeQuadratics() throws IOException {
        if (problem.objectiveFunction().isPresent()
                || !problem.rowFunctions().values().stream().allMatch(QuadraticFunction.class::isInstance)) {
            throw new InputException("MPS cannot express the general smooth functions of " + problem.name());
        }
        pendingHeader = "QUADOBJ\n";
        writeSymmetric(
                problem.quadratic(), IntStream.range(0, problem.columns()).toArray(), false);
        for (Map.Entry<Integer, SmoothFunction> row : problem.rowFunctions().entrySet()) {
            pendingHeader = "QCMATRIX   " + rowNames.get(row.getKey()) + "\n";
            writeSymmetric(
                    ((QuadraticFunction) row.getValue()).q(), row.getValue().columns(), true);
        }
    }

    private void writeSymmetric(SparseMatrix q, int[] columns, boolean bothTriangles) throws IOException {
        for (int j = 0; j < q.columns(); j++) {
            for (int k = q.start(j); k < q.end(j); k++) {
                if (bothTriangles || q.row(k) >= j) {
                    line("", columnNames.get(columns[j]), columnNames.get(columns[q.row(k)]), q.value(k));
                }
            }
        }
    }

    private void line(String type, String first, String second, double value) throws IOException {
        String text = Double.isInfinite(value) ? (value > 0 ? "1e30" : "-1e30") : Numbers.format(value);
        for (int digits = FIXED_NUMBER_WIDTH; fixed && text.length() > FIXED_NUMBER_WIDTH; digits--) {
            text = new BigDecimal(value, new MathContext(digits))
                    .stripTrailingZeros()
                    .toString();
        }
        line(type, first, second, text);
    }

    private void line(String type, String first, String second, String value) throws IOException {
        out.write(pendingHeader);
        pendingHeader = "";
        String text = " " + padded(type, 2) + " " + padded(first, FIXED_NAME_WIDTH) + "  "
                + padded(second, FIXED_NAME_WIDTH) + "  " + value;
        out.write(text.stripTrailing());
        out.write('\n');
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
