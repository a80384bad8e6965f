package org.lpbench.linalg.ldl;

import org.lpbench.linalg.dense.Kernels;

/** Solves with {@code L D L'} in the factor's own order. */
final class TriangularSolver {
    private static final int WIDEST_SCALAR = 7;

    private final Panels panels;
    private final Kernels kernels;
    private final double[] factor;
    private final double[] inversePivots;
    private final double[] scratch;

    TriangularSolver(Panels panels, Kernels kernels, double[] factor, double[] inversePivots) {
        this.panels = panels;
        this.kernels = kernels;
        this.factor = factor;
        this.inversePivots = inversePivots;
        scratch = new double[kernels.tileColumns()];
    }

    void solve(double[] x) {
        for (int p = 0; p < panels.count(); p++) {
            forward(p, x);
        }
        for (int j = 0; j < x.length; j++) {
            x[j] *= inversePivots[j];
        }
        for (int p = panels.count() - 1; p >= 0; p--) {
            backward(p, x);
        }
    }

    private void forward(int panel, double[] x) {
        int[] rows = panels.rows();
        int first = panels.first()[panel];
        int width = panels.width(panel);
        int height = panels.height()[panel];
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel];
        if (width <= WIDEST_SCALAR) {
            for (int j = 0; j < width; j++) {
                double known = x[first + j];
                for (int i = j + 1; i < height; i++) {
                    x[rows[rowsAt + i]] -= factor[at + i * width + j] * known;
                }
            }
        } else {
            for (int i = 1; i < height; i++) {
                x[rows[rowsAt + i]] -= kernels.dot(Math.min(i, width), factor, at + i * width, x, first, scratch);
            }
        }
    }

    private void backward(int panel, double[] x) {
        int[] rows = panels.rows();
        int first = panels.first()[panel];
        int width = panels.width(panel);
        int height = panels.height()[panel];
        int rowsAt = panels.rowStart()[panel];
        int at = panels.valueStart()[panel];
        if (width <= WIDEST_SCALAR) {
            for (int j = width - 1; j >= 0; j--) {
                double sum = 0;
                for (int i = j + 1; i < height; i++) {
                    sum += factor[at + i * width + j] * x[rows[rowsAt + i]];
                }
                x[first + j] -= sum;
            }
        } else {
            for (int i = height - 1; i > 0; i--) {
                kernels.subtractMultiple(Math.min(i, width), x[rows[rowsAt + i]], factor, at + i * width, x, first);
            }
        }
    }
}
