package org.lpbench.linalg.lu;

import java.util.Arrays;
import java.util.stream.Stream;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;

/**
 * The LU factors of a square choice of a matrix's columns, by Gilbert and Peierls' (1988) left-looking algorithm with
 * threshold pivoting. A column is replaced by appending an eta vector (Dantzig and Orchard-Hays, 1954).
 */
public final class SparseLu {
    private static final double PIVOT_THRESHOLD = 0.1;
    private static final double SINGULAR = 1e-11;

    private final CscMatrix matrix;
    private final int m;
    /** Both factors are stored by step of elimination, with the matrix's own row numbers. */
    private final ColumnFile lower = new ColumnFile();

    private final ColumnFile upper = new ColumnFile();
    private final ColumnFile etas = new ColumnFile();
    private final int[] pivotRow;
    private final int[] stepOfRow;
    private final int[] slotOfStep;
    private final double[] pivot;
    private final int[] etaSlot;
    private final double[] etaPivot;
    private final double[] work;
    private final int[] rowCount;
    private final int[] reached;
    private final int[] stack;
    private final int[] resumeAt;
    private final boolean[] visited;

    /** Prepares to factor columns of a matrix, with room for so many replacements between factorisations. */
    public SparseLu(CscMatrix matrix, int replacements) {
        this.matrix = matrix;
        m = matrix.rows();
        pivotRow = new int[m];
        stepOfRow = new int[m];
        slotOfStep = new int[m];
        pivot = new double[m];
        etaSlot = new int[replacements];
        etaPivot = new double[replacements];
        work = new double[m];
        rowCount = new int[m];
        reached = new int[m];
        stack = new int[m];
        resumeAt = new int[m];
        visited = new boolean[m];
    }

    /** Factors the matrix whose slot k holds column {@code columns[k]}; false if it is singular. */
    public boolean factor(int[] columns) {
        Stream.of(lower, upper, etas).forEach(ColumnFile::clear);
        Arrays.fill(stepOfRow, -1);
        Arrays.fill(rowCount, 0);
        Arrays.fill(work, 0);
        long[] shortestFirst = new long[m];
        for (int slot = 0; slot < m; slot++) {
            shortestFirst[slot] = ((long) matrix.length(columns[slot]) << Integer.SIZE) | slot;
            for (int k = matrix.start()[columns[slot]]; k < matrix.start()[columns[slot] + 1]; k++) {
                rowCount[matrix.index()[k]]++;
            }
        }
        Arrays.sort(shortestFirst);
        for (int step = 0; step < m; step++) {
            slotOfStep[step] = (int) shortestFirst[step];
            if (!eliminate(step, columns[slotOfStep[step]])) {
                return false;
            }
        }
        return true;
    }

    /** Whether another column can be replaced before the next factorisation. */
    public boolean hasRoom() {
        return etas.columns() < etaSlot.length;
    }

    /** Puts a new column in a slot, given what {@link #solve} made of that column. */
    public void replace(int slot, double[] solved) {
        etaSlot[etas.columns()] = slot;
        etaPivot[etas.columns()] = solved[slot];
        for (int k = 0; k < m; k++) {
            if (k != slot && solved[k] != 0) {
                etas.add(k, solved[k]);
            }
        }
        etas.endColumn();
    }

    /** Solves {@code Bx = b} in place: b is indexed by row, and x by slot. */
    public void solve(double[] x) {
        Vectors.copy(x, work);
        for (int step = 0; step < m; step++) {
            lower.subtract(step, work[pivotRow[step]], work);
        }
        for (int step = m - 1; step >= 0; step--) {
            x[slotOfStep[step]] = work[pivotRow[step]] / pivot[step];
            upper.subtract(step, x[slotOfStep[step]], work);
        }
        for (int e = 0; e < etas.columns(); e++) {
            x[etaSlot[e]] /= etaPivot[e];
            etas.subtract(e, x[etaSlot[e]], x);
        }
    }

    /** Solves {@code B'y = c} in place: c is indexed by slot, and y by row. */
    public void solveTransposed(double[] y) {
        Vectors.copy(y, work);
        for (int e = etas.columns() - 1; e >= 0; e--) {
            work[etaSlot[e]] = (work[etaSlot[e]] - etas.dot(e, work)) / etaPivot[e];
        }
        for (int step = 0; step < m; step++) {
            y[pivotRow[step]] = (work[slotOfStep[step]] - upper.dot(step, y)) / pivot[step];
        }
        for (int step = m - 1; step >= 0; step--) {
            y[pivotRow[step]] -= lower.dot(step, y);
        }
    }

    private boolean eliminate(int step, int column) {
        int count = 0;
        for (int k = matrix.start()[column]; k < matrix.start()[column + 1]; k++) {
            work[matrix.index()[k]] = matrix.value()[k];
            rowCount[matrix.index()[k]]--;
            count = reach(matrix.index()[k], count);
        }
        double largest = 0;
        for (int r = count - 1; r >= 0; r--) {
            int row = reached[r];
            visited[row] = false;
            if (stepOfRow[row] >= 0) {
                lower.subtract(stepOfRow[row], work[row], work);
            } else {
                largest = Math.max(largest, Math.abs(work[row]));
            }
        }
        if (largest <= SINGULAR) {
            return false;
        }
        int chosen = sparsestRow(count, PIVOT_THRESHOLD * largest);
        pivotRow[step] = chosen;
        pivot[step] = work[chosen];
        for (int r = 0; r < count; r++) {
            int row = reached[r];
            if (row != chosen && work[row] != 0) {
                if (stepOfRow[row] >= 0) {
                    upper.add(row, work[row]);
                } else {
                    lower.add(row, work[row] / pivot[step]);
                }
            }
            work[row] = 0;
        }
        stepOfRow[chosen] = step;
        lower.endColumn();
        upper.endColumn();
        return true;
    }

    private int sparsestRow(int count, double leastMagnitude) {
        int chosen = -1;
        for (int r = 0; r < count; r++) {
            int row = reached[r];
            if (stepOfRow[row] < 0
                    && Math.abs(work[row]) >= leastMagnitude
                    && (chosen < 0 || rowCount[row] < rowCount[chosen])) {
                chosen = row;
            }
        }
        return chosen;
    }

    /** Appends, in postorder, the rows that L leads to from this one. */
    private int reach(int root, int reachedSoFar) {
        int count = reachedSoFar;
        int depth = visited[root] ? -1 : enter(root, 0);
        while (depth >= 0) {
            int row = stack[depth];
            if (stepOfRow[row] >= 0 && resumeAt[depth] < lower.start(stepOfRow[row] + 1)) {
                int next = lower.index(resumeAt[depth]++);
                depth = visited[next] ? depth : enter(next, depth + 1);
            } else {
                reached[count++] = row;
                depth--;
            }
        }
        return count;
    }

    private int enter(int row, int depth) {
        visited[row] = true;
        stack[depth] = row;
        resumeAt[depth] = stepOfRow[row] < 0 ? 0 : lower.start(stepOfRow[row]);
        return depth;
    }
}
