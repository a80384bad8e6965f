package org.lpbench.solvers.karmarkar;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.newton.NewtonSystem;
import org.lpbench.solvers.newton.RefinedSystem;

/**
 * Projections on the scaled directions with {@code A'dy + ds = 0}, where y is the difference of two positive parts.
 * Each pair of parts is rotated into the combination that moves y and the one that leaves it alone, so that no step
 * subtracts one large part from the other. In scaled vectors s, y+ and y- follow one another from an offset.
 */
final class DualProjector {
    private final CscMatrix a;
    private final NewtonSystem system;
    private final int n;
    private final int m;
    private final int offset;
    private final double[] v;
    private final double[] h;
    private final double[] f;
    private final double[] g;
    private final double[] unused;
    private final double[] dy;

    /** Follows the array v, which holds s, y+ and y- from the offset on, as it changes. */
    DualProjector(CscMatrix a, double[] v, int offset, SolveContext context) {
        this.a = a;
        this.v = v;
        this.offset = offset;
        n = a.columns();
        m = a.rows();
        system = RefinedSystem.normalEquations(a.withIdentity(1), context);
        h = new double[n + m];
        f = new double[n + m];
        unused = new double[n + m];
        g = new double[m];
        dy = new double[m];
    }

    /** Factors {@code A S^-2 A' + W^-2}, where {@code W^2 = Y+^2 + Y-^2}. */
    void factor() {
        Arrays.setAll(h, k -> v[offset + k] * v[offset + k] + (k < n ? 0 : v[offset + m + k] * v[offset + m + k]));
        system.update(h);
    }

    /**
     * Writes the scaled step nearest to a vector among those with {@code A'dy + ds = -residual}, and returns its dy.
     */
    double[] nearest(double[] vector, double[] residual, double[] step) {
        for (int j = 0; j < n; j++) {
            f[j] = -v[offset + j] * vector[offset + j] - residual[j];
        }
        for (int i = 0; i < m; i++) {
            g[i] = (v[plus(i)] * vector[plus(i)] - v[minus(i)] * vector[minus(i)]) / h[n + i];
        }
        system.solve(f, g, unused, dy);
        for (int j = 0; j < n; j++) {
            step[offset + j] = -(a.dot(j, dy) + residual[j]) / v[offset + j];
        }
        for (int i = 0; i < m; i++) {
            double moving = dy[i] / h[n + i];
            double idle = (v[minus(i)] * vector[plus(i)] + v[plus(i)] * vector[minus(i)]) / h[n + i];
            step[plus(i)] = v[plus(i)] * moving + v[minus(i)] * idle;
            step[minus(i)] = v[plus(i)] * idle - v[minus(i)] * moving;
        }
        return dy;
    }

    int plus(int row) {
        return offset + n + row;
    }

    int minus(int row) {
        return offset + n + m + row;
    }
}
