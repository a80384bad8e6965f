package org.lpbench.solvers.presolve;

import static org.lpbench.solvers.presolve.LinkedMatrix.END;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.lpbench.solvers.form.Program;

/**
 * A program being reduced. Rules change it only through these methods, which mark what must be looked at again. No rule
 * decides that there is no optimum: it leaves such a row or column for the solver, which finds the certificate.
 */
final class Model {
    /** Bounds that differ by less than this, relative to their size, are taken to agree. */
    private static final double AGREEMENT = 1e-12;

    private static final double CANCELLED = 1e-13;

    /** A row may be missed by a tenth of the verifier's default tolerance, which leaves the rest to the solver. */
    private static final double FEASIBILITY = 1e-7;

    private final Program original;
    private final boolean forSimplex;
    private final Runnable cancellation;
    private final LinkedMatrix matrix;
    private final Activities activities;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final BitSet liveRows = new BitSet();
    private final BitSet liveColumns = new BitSet();
    private final BitSet changedRows = new BitSet();
    private final BitSet changedColumns = new BitSet();
    private final List<Undo> undos = new ArrayList<>();
    private double constant;
    /** At first a substitution must take a short column, and leave fewer entries than it found. */
    private int longestSubstitutedColumn = 3;

    private int allowedFill = -1;

    private boolean joinsLongColumns;

    Model(Program program, boolean forSimplex, Runnable cancellation) {
        this.cancellation = cancellation;
        original = program;
        this.forSimplex = forSimplex;
        joinsLongColumns = forSimplex;
        matrix = new LinkedMatrix(program.a());
        cost = program.c().clone();
        lower = program.lower().clone();
        upper = program.upper().clone();
        rowLower = program.rowLower().clone();
        rowUpper = program.rowUpper().clone();
        constant = program.constant();
        activities = new Activities(matrix, program.rows(), lower, upper);
        Stream.of(liveRows, changedRows).forEach(rows -> rows.set(0, program.rows()));
        Stream.of(liveColumns, changedColumns).forEach(columns -> columns.set(0, program.columns()));
    }

    private static boolean agree(double first, double second) {
        return Double.isFinite(first - second) && Math.abs(first - second) <= AGREEMENT * Math.abs(first);
    }

    /** Whether {@code first <= second}, up to rounding. */
    static boolean atMost(double first, double second) {
        return first <= second + AGREEMENT || agree(first, second);
    }

    /** A difference, with what is left of a cancellation taken as 0. */
    static double subtract(double value, double amount) {
        return Math.abs(value - amount) < CANCELLED * Math.abs(value) ? 0 : value - amount;
    }

    /** Whether a row that is missed by this much still counts as met, as when its data were saved with few digits. */
    boolean tolerates(int row, double violation) {
        double size = Math.min(Math.abs(original.rowLower()[row]), Math.abs(original.rowUpper()[row]));
        return violation <= FEASIBILITY * Math.max(1, Double.isFinite(size) ? size : 0);
    }

    /** Whether only the number of entries matters. An interior-point method also minds the fill of the normal matrix. */
    boolean isForSimplex() {
        return forSimplex;
    }

    /** Whether an equation with two entries is eliminated however long its columns are. */
    boolean joinsLongColumns() {
        return joinsLongColumns;
    }

    /** Allows that, and has the rows looked at again. */
    void allowLongJoins() {
        joinsLongColumns = true;
        changedRows.or(liveRows);
    }

    /** The entries that a substitution may add to the matrix. */
    int allowedFill() {
        return allowedFill;
    }

    int longestSubstitutedColumn() {
        return longestSubstitutedColumn;
    }

    /** Lets substitutions go further, and has the columns that this concerns looked at again. */
    void allowSubstitutions(int columnLength, int fill) {
        longestSubstitutedColumn = columnLength;
        allowedFill = fill;
        changedColumns.or(liveColumns);
    }

    /** Gives way if another solver has finished. */
    void stopIfCancelled() {
        cancellation.run();
    }

    Program original() {
        return original;
    }

    LinkedMatrix matrix() {
        return matrix;
    }

    Activities activities() {
        return activities;
    }

    BitSet liveRows() {
        return liveRows;
    }

    BitSet liveColumns() {
        return liveColumns;
    }

    BitSet changedRows() {
        return changedRows;
    }

    BitSet changedColumns() {
        return changedColumns;
    }

    List<Undo> undos() {
        return undos;
    }

    double constant() {
        return constant;
    }

    double cost(int column) {
        return cost[column];
    }

    double lower(int column) {
        return lower[column];
    }

    double upper(int column) {
        return upper[column];
    }

    double rowLower(int row) {
        return rowLower[row];
    }

    double rowUpper(int row) {
        return rowUpper[row];
    }

    /** The upper bound for a positive side, and otherwise the lower. */
    double bound(int column, double side) {
        return side > 0 ? upper[column] : lower[column];
    }

    double rowBound(int row, double side) {
        return side > 0 ? rowUpper[row] : rowLower[row];
    }

    boolean isEquality(int row) {
        return rowLower[row] == rowUpper[row];
    }

    /** Whether a column is in the objective linearly only. The others may be bounded by a rule, but never removed. */
    boolean isLinear(int column) {
        return original.q().length(column) == 0;
    }

    void addConstant(double amount) {
        constant += amount;
    }

    void setCost(int column, double value) {
        cost[column] = value;
        changedColumns.set(column);
    }

    void setBounds(int column, double low, double high) {
        lower[column] = low;
        upper[column] = atMost(high, low) ? low : high;
        changedColumns.set(column);
        for (int entry = matrix.columns().first(column);
                entry != END;
                entry = matrix.columns().next(entry)) {
            touchRow(matrix.rows().of(entry));
        }
    }

    void setRowBounds(int row, double low, double high) {
        rowLower[row] = low;
        rowUpper[row] = atMost(high, low) ? low : high;
        changedRows.set(row);
        for (int entry = matrix.rows().first(row);
                entry != END;
                entry = matrix.rows().next(entry)) {
            changedColumns.set(matrix.columns().of(entry));
        }
    }

    /** Moves a constant from a row's activity into its bounds. */
    void shiftRow(int row, double amount) {
        rowLower[row] = subtract(rowLower[row], amount);
        rowUpper[row] = subtract(rowUpper[row], amount);
        touchRow(row);
    }

    void subtractFromEntry(int row, int column, double amount) {
        int entry = matrix.find(row, column);
        if (entry == END) {
            matrix.insert(row, column, -amount);
        } else if (subtract(matrix.value(entry), amount) == 0) {
            matrix.remove(entry);
        } else {
            matrix.set(entry, matrix.value(entry) - amount);
        }
        touchRow(row);
        changedColumns.set(column);
    }

    void removeRow(int row) {
        for (int entry = matrix.rows().first(row);
                entry != END;
                entry = matrix.rows().next(entry)) {
            matrix.remove(entry);
            changedColumns.set(matrix.columns().of(entry));
        }
        liveRows.clear(row);
    }

    void removeColumn(int column) {
        for (int entry = matrix.columns().first(column);
                entry != END;
                entry = matrix.columns().next(entry)) {
            matrix.remove(entry);
            touchRow(matrix.rows().of(entry));
        }
        liveColumns.clear(column);
    }

    private void touchRow(int row) {
        changedRows.set(row);
        activities.invalidate(row);
    }
}
