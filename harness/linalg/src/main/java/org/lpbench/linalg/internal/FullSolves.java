package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;

/**
 * The substitutions with L and U for a vector with many nonzeros. They keep no marks, and visit every entry of the
 * factors. The work vector is numbered by pivot, and the last stage of a solve leaves it zero.
 */
final class FullSolves {
    private final Triangles lu;
    private final DenseSolves dense;
    private final CoordinateList lower;
    private final CoordinateList lowerTransposed;
    private final CoordinateList upper;

    /** U's entries in the rows of the logicals, on which no other entry of a solution depends. */
    private final CoordinateList border;

    private boolean lowerListed;
    private boolean lowerTransposedListed;
    private boolean upperListed;

    FullSolves(Triangles lu, DenseSolves dense) {
        this.lu = lu;
        this.dense = dense;
        lower = new CoordinateList(lu.lowerColumns, lu.order);
        lowerTransposed = new CoordinateList(lu.lowerRows, lu.order);
        upper = new CoordinateList(lu.upperColumns, lu.order);
        border = new CoordinateList(lu.upperColumns, lu.order);
    }

    /** The lists are made when they are first needed, since a hypersparse basis never needs them. */
    void afterFactorization() {
        lowerListed = false;
        lowerTransposedListed = false;
        upperListed = false;
    }

    void afterReplacing(int pivot) {
        if (upperListed && pivot >= lu.upperStart && pivot < lu.order) {
            upper.cancel(pivot);
            border.cancel(pivot);
        }
    }

    void lower(double[] x, double negligible) {
        if (!lowerListed) {
            lower.clear();
            for (int k = lu.lowerStart; k < lu.denseStart; k++) {
                lower.add(k, lu.lowerColumns.start[k], lu.lowerColumns.end[k], 1);
            }
            lowerListed = true;
        }
        lower.apply(x, negligible);
        dense.lower(x);
    }

    /** Solves with U in all rows but those of the logicals. Each entry is still to be divided by its diagonal. */
    void upper(double[] x, double negligible) {
        if (!upperListed) {
            upper.clear();
            border.clear();
            for (int k = lu.order - 1; k >= lu.upperStart; k--) {
                upper.add(k, lu.borderEnd[k], lu.upperColumns.end[k], lu.inverseDiagonal[k]);
                border.add(k, lu.upperColumns.start[k], lu.borderEnd[k], lu.inverseDiagonal[k]);
            }
            upperListed = true;
        }
        subtractSpikes(x, lu.borderEnd, lu.upperColumns.end, negligible);
        dense.upper(x);
        upper.apply(x, negligible);
    }

    /** Goes on from {@link #upper} to the rows of the logicals. */
    void border(double[] x, double negligible) {
        subtractSpikes(x, lu.upperColumns.start, lu.borderEnd, negligible);
        border.apply(x, negligible);
    }

    private void subtractSpikes(double[] x, int[] from, int[] to, double negligible) {
        for (int k = lu.pivots - 1; k >= lu.order; k--) {
            double entry = x[k] * lu.inverseDiagonal[k];
            if (Math.abs(entry) > negligible) {
                lu.upperColumns.subtract(from[k], to[k], entry, x);
            }
        }
    }

    /** Divides by the diagonal, and moves the result out by position. */
    void moveOutUpper(double[] x, double negligible, SparseVector result) {
        int[] index = result.index();
        double[] value = result.value();
        int[] pivotOf = lu.pivotOfPosition;
        double[] inverse = lu.inverseDiagonal;
        int count = 0;
        for (int position = 0; position < value.length; position++) {
            double entry = x[pivotOf[position]] * inverse[pivotOf[position]];
            long kept = keptMask(entry, negligible);
            value[position] = masked(entry, kept);
            index[count] = position;
            count -= (int) kept;
        }
        result.endSolve(count);
        Arrays.fill(x, 0, lu.pivots, 0);
    }

    void upperTransposed(double[] x, double negligible) {
        upperTransposed(0, lu.denseStart, x, negligible);
        dense.upperTransposed(x);
        upperTransposed(lu.denseStart, lu.pivots, x, negligible);
    }

    private void upperTransposed(int from, int to, double[] x, double negligible) {
        for (int k = from; k < to; k = after(k)) {
            double entry = x[k] * lu.inverseDiagonal[k];
            if (Math.abs(entry) > negligible) {
                x[k] = entry;
                lu.upperRows.subtract(k, entry, x);
            } else {
                x[k] = 0;
            }
        }
    }

    /** Solves with L', and moves the result out by row. */
    void lowerTransposed(double[] x, double negligible, SparseVector result) {
        if (!lowerTransposedListed) {
            lowerTransposed.clear();
            for (int k = lu.order - 1; k >= lu.lowerStart; k--) {
                lowerTransposed.add(k, lu.lowerRows.start[k], lu.lowerRows.end[k], 1);
            }
            lowerTransposedListed = true;
        }
        dense.lowerTransposed(x);
        lowerTransposed.apply(x, negligible);
        int[] index = result.index();
        double[] value = result.value();
        int[] pivotOf = lu.pivotOfRow;
        int count = 0;
        for (int row = 0; row < value.length; row++) {
            double entry = x[pivotOf[row]];
            long kept = keptMask(entry, negligible);
            value[row] = masked(entry, kept);
            index[count] = row;
            count -= (int) kept;
        }
        result.endSolve(count);
        Arrays.fill(x, 0, lu.order, 0);
    }

    /** All ones for an entry that is not negligible, and otherwise 0. A branch on that could not be predicted. */
    static long keptMask(double entry, double negligible) {
        return Double.doubleToRawLongBits(negligible - Math.abs(entry)) >> 63;
    }

    static double masked(double entry, long mask) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(entry) & mask);
    }
}
