package org.lpbench.solvers.presolve;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.lpbench.solvers.presolve.LinkedMatrix.END;

import java.util.Arrays;

/** The least and the greatest value that each row can take within the columns' bounds, computed when asked for. */
final class Activities {
    /** A sum's rounding error, relative to the magnitudes of its terms. */
    private static final double ROUNDING = 1e-14;

    /** Entries are stored by column, so one costs about this many times as much when it is reached along its row. */
    private static final int COST_ALONG_ROW = 3;

    private final LinkedMatrix matrix;
    private final double[] lower;
    private final double[] upper;
    /** For row i, the least is at 2i and the greatest at 2i + 1: the finite terms' sum, and the infinite ones' count. */
    private final double[] finiteSum;

    private final double[] magnitude;
    private final int[] infinite;
    private final boolean[] current;

    Activities(LinkedMatrix matrix, int rows, double[] lower, double[] upper) {
        this.matrix = matrix;
        this.lower = lower;
        this.upper = upper;
        finiteSum = new double[2 * rows];
        magnitude = new double[2 * rows];
        infinite = new int[2 * rows];
        current = new boolean[rows];
    }

    void invalidate(int row) {
        current[row] = false;
    }

    /** Computes all rows in one pass over the columns, if that is cheaper than waiting to be asked for each. */
    void refreshIfMostlyStale() {
        long entries = 0;
        long stale = 0;
        for (int row = 0; row < current.length; row++) {
            entries += matrix.rows().length(row);
            stale += current[row] ? 0 : matrix.rows().length(row);
        }
        if (COST_ALONG_ROW * stale <= entries + lower.length) {
            return;
        }
        Arrays.fill(finiteSum, 0);
        Arrays.fill(magnitude, 0);
        Arrays.fill(infinite, 0);
        Arrays.fill(current, true);
        LinkedMatrix.Lists columns = matrix.columns();
        for (int j = 0; j < lower.length; j++) {
            for (int entry = columns.first(j); entry != END; entry = columns.next(entry)) {
                double value = matrix.value(entry);
                int atLower = 2 * matrix.rows().of(entry) + (int) (Double.doubleToRawLongBits(value) >>> 63);
                accumulate(atLower, value * lower[j]);
                accumulate(atLower ^ 1, value * upper[j]);
            }
        }
    }

    boolean isCurrent(int row) {
        return current[row];
    }

    /** The greatest activity for a positive side, and the least for a negative one. */
    double extreme(int row, int side) {
        int slot = slot(row, side);
        return infinite[slot] > 0 ? side * POSITIVE_INFINITY : finiteSum[slot];
    }

    /** The same without one entry's term. */
    double extremeWithout(int entry, int side) {
        int slot = slot(matrix.rows().of(entry), side);
        double term = term(entry, side);
        boolean ownInfinite = Double.isInfinite(term);
        return infinite[slot] > (ownInfinite ? 1 : 0)
                ? side * POSITIVE_INFINITY
                : finiteSum[slot] - (ownInfinite ? 0 : term);
    }

    /** How far rounding may have moved an extreme. */
    double uncertainty(int row, int side) {
        return ROUNDING * magnitude[slot(row, side)];
    }

    private int slot(int row, int side) {
        if (!current[row]) {
            compute(row);
        }
        return 2 * row + (side > 0 ? 1 : 0);
    }

    private double term(int entry, int side) {
        int j = matrix.columns().of(entry);
        return matrix.value(entry) * (matrix.value(entry) * side > 0 ? upper[j] : lower[j]);
    }

    private void compute(int row) {
        Arrays.fill(finiteSum, 2 * row, 2 * row + 2, 0);
        Arrays.fill(magnitude, 2 * row, 2 * row + 2, 0);
        Arrays.fill(infinite, 2 * row, 2 * row + 2, 0);
        for (int entry = matrix.rows().first(row);
                entry != END;
                entry = matrix.rows().next(entry)) {
            accumulate(2 * row, term(entry, -1));
            accumulate(2 * row + 1, term(entry, 1));
        }
        current[row] = true;
    }

    private void accumulate(int slot, double term) {
        if (Double.isInfinite(term)) {
            infinite[slot]++;
        } else {
            finiteSum[slot] += term;
            magnitude[slot] += Math.abs(term);
        }
    }
}
