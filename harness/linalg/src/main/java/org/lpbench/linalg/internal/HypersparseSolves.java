package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.FullSolves.keptMask;
import static org.lpbench.linalg.internal.FullSolves.masked;

/**
 * The substitutions with L and U for a vector with few nonzeros (Hall and McKinnon, 2005). A bit marks each entry that
 * may be nonzero. As pivots are numbered in the order of elimination, the next one to visit is the next set bit, and no
 * search of the graph is needed. The last stage of a solve leaves the work vector and its marks clear.
 */
final class HypersparseSolves {
    private final Triangles lu;
    private final DenseSolves dense;
    private final Marks marks;

    HypersparseSolves(Triangles lu, DenseSolves dense, Marks marks) {
        this.lu = lu;
        this.dense = dense;
        this.marks = marks;
    }

    void lower(double[] x, double negligible) {
        int end = lu.denseStart;
        for (int k = marks.next(lu.lowerStart, end); k < end; k = marks.next(k + 1, end)) {
            if (Math.abs(x[k]) > negligible) {
                lu.lowerColumns.subtract(lu.lowerColumns.start[k], lu.lowerColumns.end[k], x[k], x, marks.words);
            }
        }
        markDenseBlock(dense.lower(x));
    }

    /** Solves with U, and moves the result out by position. */
    void upper(double[] x, double negligible, SparseVector result) {
        int count = upper(lu.order, lu.pivots, x, negligible, result, 0);
        markDenseBlock(dense.upper(x));
        count = upper(lu.upperStart, lu.order, x, negligible, result, count);
        result.endSolve(moveOutLogicals(x, negligible, result, count));
    }

    private int upper(int from, int to, double[] x, double negligible, SparseVector result, int countSoFar) {
        int[] index = result.index();
        double[] value = result.value();
        SparseLines columns = lu.upperColumns;
        int count = countSoFar;
        for (int k = marks.takeLast(from, to); k >= from; k = marks.takeLast(from, k)) {
            double entry = x[k] * lu.inverseDiagonal[k];
            x[k] = 0;
            if (Math.abs(entry) > negligible) {
                int position = lu.positionOfPivot[k];
                index[count++] = position;
                value[position] = entry;
                columns.subtract(columns.start[k], columns.end[k], entry, x, marks.words);
            }
        }
        return count;
    }

    /** Ends a solve with U at the pivots whose columns are empty, with no branch on their entries. */
    private int moveOutLogicals(double[] x, double negligible, SparseVector result, int countSoFar) {
        int[] index = result.index();
        double[] value = result.value();
        long[] words = marks.words;
        int count = countSoFar;
        for (int word = 0; word <= lu.upperStart >> 6; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                int k = (word << 6) + Long.numberOfTrailingZeros(bits);
                double entry = x[k] * lu.inverseDiagonal[k];
                x[k] = 0;
                long kept = keptMask(entry, negligible);
                int position = lu.positionOfPivot[k];
                index[count] = position;
                // A replaced pivot shares its position with a later one, whose value must stay.
                value[position] += masked(entry, kept);
                count -= (int) kept;
            }
            words[word] = 0;
        }
        return count;
    }

    /**
     * Solves with U in all rows but those of the logicals. The entries stay in the work vector, still to be divided by
     * their diagonals. Their pivots are listed, and their number is returned.
     */
    int upperWithoutBorder(double[] x, double negligible, int[] solved) {
        int count = upperWithoutBorder(lu.order, lu.pivots, x, negligible, solved, 0);
        markDenseBlock(dense.upper(x));
        return upperWithoutBorder(lu.upperStart, lu.order, x, negligible, solved, count);
    }

    private int upperWithoutBorder(int from, int to, double[] x, double negligible, int[] solved, int countSoFar) {
        int count = countSoFar;
        for (int k = marks.takeLast(from, to); k >= from; k = marks.takeLast(from, k)) {
            double entry = x[k] * lu.inverseDiagonal[k];
            if (Math.abs(entry) > negligible) {
                solved[count++] = k;
                lu.upperColumns.subtract(lu.borderEnd[k], lu.upperColumns.end[k], entry, x, marks.words);
            } else {
                x[k] = 0;
            }
        }
        return count;
    }

    void upperTransposed(double[] x, double negligible) {
        upperTransposed(0, lu.denseStart, x, negligible);
        markDenseBlock(dense.upperTransposed(x));
        upperTransposed(lu.denseStart, lu.pivots, x, negligible);
    }

    private void upperTransposed(int from, int to, double[] x, double negligible) {
        SparseLines rows = lu.upperRows;
        for (int k = marks.next(from, to); k < to; k = marks.next(k + 1, to)) {
            double entry = x[k] * lu.inverseDiagonal[k];
            if (Math.abs(entry) > negligible) {
                x[k] = entry;
                rows.subtract(rows.start[k], rows.end[k], entry, x, marks.words);
            } else {
                x[k] = 0;
            }
        }
    }

    /** Solves with L', and moves the result out by row. */
    void lowerTransposed(double[] x, double negligible, SparseVector result) {
        markDenseBlock(dense.lowerTransposed(x));
        int[] index = result.index();
        double[] value = result.value();
        SparseLines rows = lu.lowerRows;
        int count = 0;
        for (int k = marks.takeLast(0, lu.order); k >= 0; k = marks.takeLast(0, k)) {
            double entry = x[k];
            x[k] = 0;
            if (Math.abs(entry) > negligible) {
                int row = lu.rowOfPivot[k];
                index[count++] = row;
                value[row] = entry;
                rows.subtract(rows.start[k], rows.end[k], entry, x, marks.words);
            }
        }
        result.endSolve(count);
    }

    private void markDenseBlock(boolean reached) {
        if (reached) {
            marks.setRange(lu.denseStart, lu.order);
        }
    }
}
