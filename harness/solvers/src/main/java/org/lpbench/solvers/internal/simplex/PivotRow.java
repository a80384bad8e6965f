package org.lpbench.solvers.internal.simplex;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.internal.Indices;
import org.lpbench.linalg.internal.SparseVector;

/**
 * The row {@code alpha = rho'[A, -I]} of the tableau, for the nonbasic variables that can move.
 *
 * <p>It is summed from the rows of A, so that a sparse rho costs little. Each row keeps its movable columns at its
 * front. A sparse result is packed into a list. A dense one may stay in full, since the dual method needs only a
 * few of its entries packed.
 */
final class PivotRow {
    /** The row is summed in full once its terms are this share of the variables, or the larger share if it must be packed. */
    private static final double FULL = 0.1;

    private static final double FULL_IF_PACKED = 0.4;

    final int[] index;
    final double[] value;
    int count;

    private final CscMatrix a;
    private final int columns;
    private final int[] rowStart;
    private final int[] movableEnd;
    private final int[] rowColumn;
    private final double[] rowValue;

    /** Where each entry of A stands in the rows, and the reverse. */
    private final int[] slotOfEntry;

    private final int[] entryOfSlot;
    private final boolean[] movable;

    /** The same for the logicals, as 1 or 0. */
    private final byte[] logicalMoves;

    private final double[] sum;
    private final double[] score;
    private boolean full;

    PivotRow(ComputationalForm form, byte[] direction) {
        a = form.a();
        columns = form.columns();
        int entries = a.start()[columns];
        index = new int[form.variables() + 1];
        value = new double[index.length];
        sum = new double[form.variables()];
        score = new double[sum.length];
        movable = new boolean[form.variables()];
        logicalMoves = new byte[a.rows()];
        rowStart = new int[a.rows() + 1];
        rowColumn = new int[entries];
        rowValue = new double[entries];
        slotOfEntry = new int[entries];
        entryOfSlot = new int[entries];
        for (int k = 0; k < entries; k++) {
            rowStart[a.index()[k] + 1]++;
        }
        for (int i = 0; i < a.rows(); i++) {
            rowStart[i + 1] += rowStart[i];
        }
        int[] next = rowStart.clone();
        place(direction, true, next);
        movableEnd = next.clone();
        place(direction, false, next);
        follow(direction);
    }

    private void place(byte[] direction, boolean moving, int[] next) {
        for (int j = 0; j < columns; j++) {
            if ((direction[j] != 0) == moving) {
                movable[j] = moving;
                for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k++) {
                    store(next[a.index()[k]]++, k, j);
                }
            }
        }
    }

    /** Takes note of which variables can now move. */
    void follow(byte[] direction) {
        for (int j = 0; j < movable.length; j++) {
            setMovable(j, direction[j] != 0);
        }
    }

    void setMovable(int variable, boolean moves) {
        if (movable[variable] == moves) {
            return;
        }
        movable[variable] = moves;
        if (variable >= columns) {
            logicalMoves[variable - columns] = (byte) (moves ? 1 : 0);
            return;
        }
        for (int k = a.start()[variable]; k < a.start()[variable + 1]; k++) {
            int row = a.index()[k];
            int border = moves ? movableEnd[row]++ : --movableEnd[row];
            int slot = slotOfEntry[k];
            store(slot, entryOfSlot[border], rowColumn[border]);
            store(border, k, variable);
        }
    }

    private void store(int slot, int entry, int column) {
        rowColumn[slot] = column;
        rowValue[slot] = a.value()[entry];
        entryOfSlot[slot] = entry;
        slotOfEntry[entry] = slot;
    }

    void compute(SparseVector rho, double dropTolerance, boolean mustPack) {
        if (full) {
            Arrays.fill(sum, 0);
        }
        int[] rows = rho.index();
        long enough = (long) ((mustPack ? FULL_IF_PACKED : FULL) * sum.length);
        long work = 0;
        for (int k = 0; k < rho.count() && work < enough; k++) {
            work += 1 + movableEnd[rows[k]] - rowStart[rows[k]];
        }
        full = work >= enough;
        if (full) {
            sumInFull(rho);
            if (mustPack) {
                packAll(dropTolerance);
            }
            return;
        }
        int packed = sumSparse(rho, dropTolerance);
        for (int k = 0; k < rho.count(); k++) {
            index[packed] = columns + rows[k];
            value[packed] = -rho.value()[rows[k]];
            packed += logicalMoves[rows[k]];
        }
        count = packed;
    }

    boolean isFull() {
        return full;
    }

    private void packAll(double dropTolerance) {
        int packed = 0;
        for (int j = 0; j < sum.length; j++) {
            packed = pack(j, packed, dropTolerance);
        }
        count = packed;
        full = false;
    }

    /**
     * Packs those entries in a range of a full row whose reduced costs {@code d -= step * alpha} takes through zero, give
     * or take a margin.
     */
    void packBreakpoints(int from, int to, double[] d, double step, double margin) {
        score(from, to, d, step / 2, margin);
        int packed = 0;
        for (int j = nextPositive(from, to); j < to; j = nextPositive(j + 1, to)) {
            index[packed] = j;
            value[packed++] = sum[j];
        }
        count = packed;
    }

    /** A score is positive if d lies between 0 and {@code step * alpha}. With no branch, the compiler uses vectors. */
    private void score(int from, int to, double[] d, double halfStep, double margin) {
        double[] alpha = sum;
        double[] scores = score;
        for (int j = from; j < to; j++) {
            double half = halfStep * alpha[j];
            double low = half - Math.abs(half) - margin;
            double high = half + Math.abs(half) + margin;
            scores[j] = (d[j] - low) * (high - d[j]) * Math.abs(alpha[j]);
        }
    }

    private int nextPositive(int from, int to) {
        double[] scores = score;
        for (int j = from; j < to; j++) {
            if (scores[j] > 0) {
                return j;
            }
        }
        return to;
    }

    /** Lists a column each time it is met. Packing clears its sum, so the later mentions are dropped as zeros. */
    private int sumSparse(SparseVector rho, double dropTolerance) {
        int listed = 0;
        for (int k = 0; k < rho.count(); k++) {
            int row = rho.index()[k];
            double factor = rho.value()[row];
            for (int slot = rowStart[row], end = movableEnd[row]; slot < end; slot = after(slot)) {
                int j = rowColumn[slot];
                index[listed++] = j;
                sum[j] += factor * rowValue[slot];
            }
        }
        int packed = 0;
        for (int k = 0; k < listed; k++) {
            packed = pack(index[k], packed, dropTolerance);
        }
        return packed;
    }

    private void sumInFull(SparseVector rho) {
        for (int k = 0; k < rho.count(); k++) {
            int row = rho.index()[k];
            double factor = rho.value()[row];
            addRow(rowStart[row], movableEnd[row], factor);
            sum[columns + row] = -factor * logicalMoves[row];
        }
    }

    private void addRow(int from, int to, double factor) {
        if (to - from > Indices.SHORT_LOOP) {
            for (int slot = from; slot < to; slot++) {
                sum[rowColumn[slot]] += factor * rowValue[slot];
            }
        } else {
            for (int slot = from; slot < to; slot = after(slot)) {
                sum[rowColumn[slot]] += factor * rowValue[slot];
            }
        }
    }

    /** The count advances by a sign bit, since a branch on the entry could not be predicted. */
    private int pack(int column, int packed, double dropTolerance) {
        double entry = sum[column];
        sum[column] = 0;
        index[packed] = column;
        value[packed] = entry;
        return packed + (int) (Double.doubleToRawLongBits(dropTolerance - Math.abs(entry)) >>> 63);
    }

    /** {@code d -= step * alpha}. */
    void subtractFrom(double[] d, double step) {
        if (full) {
            double[] alpha = sum;
            for (int j = 0; j < alpha.length; j++) {
                d[j] -= step * alpha[j];
            }
            return;
        }
        for (int k = 0; k < count; k++) {
            d[index[k]] -= step * value[k];
        }
    }
}
