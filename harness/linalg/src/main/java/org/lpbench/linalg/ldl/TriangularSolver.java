package org.lpbench.linalg.ldl;

import org.lpbench.linalg.Team;
import org.lpbench.linalg.dense.Kernels;

/**
 * Solves with {@code L D L'} in the factor's own order. Threads share a large panel by its rows on the way forward and
 * by its columns on the way back, so each unknown still has one thread and one order of terms.
 */
final class TriangularSolver {
    private static final int WIDEST_SCALAR = 7;
    private static final int SMALLEST_SHARED_PANEL = 24_000;
    private static final int COLUMN_ALIGNMENT = 16;
    private static final int SCRATCH_LENGTH = Panels.MAX_WIDTH + 16;

    private final Panels panels;
    private final Kernels kernels;
    private final Team team;
    private final double[] factor;
    private final double[] inversePivots;
    private final double[] x;
    private final double[][] scratch;
    private final Team.Job forwardShare = this::forwardShare;
    private final Team.Job backwardShare = this::backwardShare;
    private int sharedPanel;

    /** The array x is the right-hand side of every solve, and its result. */
    TriangularSolver(Panels panels, Kernels kernels, Team team, double[] factor, double[] inversePivots, double[] x) {
        this.panels = panels;
        this.kernels = kernels;
        this.team = team;
        this.factor = factor;
        this.inversePivots = inversePivots;
        this.x = x;
        scratch = new double[team.size()][SCRATCH_LENGTH];
    }

    void solve() {
        for (int p = 0; p < panels.count(); p++) {
            if (panels.width(p) <= WIDEST_SCALAR) {
                forwardNarrow(p);
            } else {
                forwardWide(p);
            }
        }
        for (int j = 0; j < x.length; j++) {
            x[j] *= inversePivots[j];
        }
        for (int p = panels.count() - 1; p >= 0; p--) {
            if (panels.width(p) <= WIDEST_SCALAR) {
                backwardNarrow(p);
            } else {
                backwardWide(p);
            }
        }
    }

    private void forwardNarrow(int panel) {
        int[] rows = panels.rows();
        int width = panels.width(panel);
        int height = panels.height()[panel];
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel];
        for (int j = 0; j < width; j++) {
            double known = x[rows[rowsAt + j]];
            for (int i = j + 1; i < height; i++) {
                x[rows[rowsAt + i]] -= factor[at + i * width + j] * known;
            }
        }
    }

    private void backwardNarrow(int panel) {
        int[] rows = panels.rows();
        int width = panels.width(panel);
        int height = panels.height()[panel];
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel];
        for (int j = width - 1; j >= 0; j--) {
            double sum = 0;
            for (int i = j + 1; i < height; i++) {
                sum += factor[at + i * width + j] * x[rows[rowsAt + i]];
            }
            x[rows[rowsAt + j]] -= sum;
        }
    }

    private void forwardWide(int panel) {
        boolean shared = isShared(panel);
        forwardRows(panel, 1, shared ? panels.width(panel) : panels.height()[panel], 0);
        if (shared) {
            sharedPanel = panel;
            team.run(team.size(), true, forwardShare);
        }
    }

    private void backwardWide(int panel) {
        boolean shared = isShared(panel);
        if (shared) {
            sharedPanel = panel;
            team.run(team.size(), true, backwardShare);
        }
        backwardRows(panel, 1, shared ? panels.width(panel) : panels.height()[panel], 0, panels.width(panel), 0);
    }

    private boolean isShared(int panel) {
        return team.size() > 1
                && panels.width(panel) * (panels.height()[panel] - panels.width(panel)) >= SMALLEST_SHARED_PANEL;
    }

    private void forwardShare(int task, int worker) {
        int width = panels.width(sharedPanel);
        long below = (long) panels.height()[sharedPanel] - width;
        forwardRows(
                sharedPanel,
                width + (int) (below * task / team.size()),
                width + (int) (below * (task + 1) / team.size()),
                worker);
    }

    /** Shares start on a multiple of every vector's width, so a column takes the same path through the kernel. */
    private void backwardShare(int task, int worker) {
        int width = panels.width(sharedPanel);
        int blocks = (width - 1) / COLUMN_ALIGNMENT + 1;
        backwardRows(
                sharedPanel,
                width,
                panels.height()[sharedPanel],
                COLUMN_ALIGNMENT * (blocks * task / team.size()),
                Math.min(width, COLUMN_ALIGNMENT * (blocks * (task + 1) / team.size())),
                worker);
    }

    private void forwardRows(int panel, int from, int to, int worker) {
        int[] rows = panels.rows();
        int width = panels.width(panel);
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel];
        int first = panels.first()[panel];
        for (int i = from; i < to; i++) {
            x[rows[rowsAt + i]] -= kernels.dot(Math.min(i, width), factor, at + i * width, x, first, scratch[worker]);
        }
    }

    private void backwardRows(int panel, int from, int to, int fromColumn, int toColumn, int worker) {
        int[] rows = panels.rows();
        int width = panels.width(panel);
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel] + fromColumn;
        int first = panels.first()[panel] + fromColumn;
        // Threads that wrote to neighbouring parts of x for every row would fight over the cache line between them.
        double[] own = from >= width ? scratch[worker] : x;
        int ownAt = from >= width ? 0 : first;
        System.arraycopy(x, first, own, ownAt, toColumn - fromColumn);
        for (int i = to - 1; i >= from; i--) {
            kernels.subtractMultiple(
                    Math.min(i, toColumn) - fromColumn, x[rows[rowsAt + i]], factor, at + i * width, own, ownAt);
        }
        System.arraycopy(own, ownAt, x, first, toColumn - fromColumn);
    }
}
