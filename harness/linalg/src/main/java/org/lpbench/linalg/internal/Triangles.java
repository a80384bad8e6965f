package org.lpbench.linalg.internal;

import java.util.Arrays;

/**
 * The factors of {@code B = LU}, numbered by pivot. L has a unit diagonal. The pivots come in four runs: column
 * singletons, row singletons, Markowitz's choices, and a dense block. Each update then adds one more.
 */
final class Triangles {
    static final int NONE = -1;

    final int order;
    final SparseLines lowerColumns;
    final SparseLines lowerRows;
    final SparseLines upperColumns;
    final SparseLines upperRows;
    final DenseLu dense = new DenseLu();

    /** One over U's diagonal. It is 0 for a pivot that an update has replaced, whose entries then have no effect. */
    final double[] inverseDiagonal;

    final int[] rowOfPivot;
    final int[] pivotOfRow;

    /** A position is an index into the list of basic columns. */
    final int[] positionOfPivot;

    final int[] pivotOfPosition;

    /** A column with no entry this large left in it is dependent. */
    double leastPivot;

    int pivots;

    /** U's columns before this one are empty. Most are the logicals, which in a tall LP are most of a basis. */
    int upperStart;

    /** Each column of U holds its entries in the rows before {@link #upperStart} first, up to this slot. */
    final int[] borderEnd;

    long borderEntries;

    /** L's columns before this one are empty. */
    int lowerStart;

    int denseStart;

    Triangles(int order, int positions, int mostUpdates) {
        this.order = order;
        int capacity = 4 * order + 1024;
        lowerColumns = new SparseLines(order, capacity);
        lowerRows = new SparseLines(order, capacity);
        upperColumns = new SparseLines(order + mostUpdates, capacity);
        upperRows = new SparseLines(order + mostUpdates, 2 * capacity);
        inverseDiagonal = new double[order + mostUpdates];
        borderEnd = new int[order + mostUpdates];
        rowOfPivot = new int[order];
        pivotOfRow = new int[order];
        positionOfPivot = new int[order + mostUpdates];
        pivotOfPosition = new int[positions];
    }

    void clear() {
        pivots = 0;
        borderEntries = 0;
        lowerColumns.clear();
        upperColumns.clear();
        Arrays.fill(pivotOfRow, NONE);
        Arrays.fill(pivotOfPosition, NONE);
    }

    /** Must follow the completion of a column of U. */
    void findBorder(int pivot) {
        borderEnd[pivot] = upperColumns.partition(pivot, upperStart);
        borderEntries += borderEnd[pivot] - upperColumns.start[pivot];
    }

    /** Records the next pivot of a factorisation, and returns its number. The position may be {@link #NONE}. */
    int addPivot(int row, int position, double diagonal) {
        rowOfPivot[pivots] = row;
        pivotOfRow[row] = pivots;
        positionOfPivot[pivots] = position;
        if (position != NONE) {
            pivotOfPosition[position] = pivots;
        }
        inverseDiagonal[pivots] = 1 / diagonal;
        return pivots++;
    }
}
