package org.lpbench.solvers.newton;

import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.StandardForm;

/**
 * The Newton system of a {@link StandardForm}. A bound row {@code x + w = width} with multiplier v is eliminated
 * exactly, which adds w's diagonal entry to x's; leaving that to the factorisation would subtract nearly equal numbers.
 */
public final class StandardSystem implements NewtonSystem {
    private final CscMatrix core;
    private final int[] boxed;
    private final NewtonSystem inner;
    private final double[] coreH;
    private final double[] coreF;
    private final double[] coreG;
    private final double[] coreDx;
    private final double[] coreDy;
    private double[] h = new double[0];

    public StandardSystem(StandardForm form, SolveContext context) {
        core = form.core();
        boxed = form.boxed();
        inner = RefinedSystem.normalEquations(core, context);
        coreH = new double[core.columns()];
        coreF = new double[core.columns()];
        coreDx = new double[core.columns()];
        coreG = new double[core.rows()];
        coreDy = new double[core.rows()];
    }

    @Override
    public void update(double[] diagonal) {
        h = diagonal;
        Vectors.copy(h, coreH);
        for (int k = 0; k < boxed.length; k++) {
            coreH[boxed[k]] += h[core.columns() + k];
        }
        inner.update(coreH);
    }

    @Override
    public void solve(double[] f, double[] g, double[] dx, double[] dy) {
        int m = core.rows();
        int n = core.columns();
        Vectors.copy(f, coreF);
        Vectors.copy(g, coreG);
        for (int k = 0; k < boxed.length; k++) {
            coreF[boxed[k]] -= f[n + k] + h[n + k] * g[m + k];
        }
        inner.solve(coreF, coreG, coreDx, coreDy);
        System.arraycopy(coreDx, 0, dx, 0, n);
        System.arraycopy(coreDy, 0, dy, 0, m);
        for (int k = 0; k < boxed.length; k++) {
            int j = boxed[k];
            int w = n + k;
            // dv comes from the equation with the smaller diagonal entry, which magnifies errors least.
            if (h[w] <= h[j]) {
                dx[w] = g[m + k] - dx[j];
                dy[m + k] = f[w] + h[w] * dx[w];
            } else {
                dy[m + k] = f[j] + h[j] * dx[j] - core.dot(j, coreDy);
                dx[w] = (dy[m + k] - f[w]) / h[w];
            }
        }
    }
}
