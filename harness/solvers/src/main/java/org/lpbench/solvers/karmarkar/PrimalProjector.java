package org.lpbench.solvers.karmarkar;

import java.util.Arrays;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.StandardForm;
import org.lpbench.solvers.newton.NewtonSystem;
import org.lpbench.solvers.newton.StandardSystem;

/** Projections on the null space of {@code AX}, for the leading entries of scaled vectors. */
final class PrimalProjector {
    private final StandardForm form;
    private final NewtonSystem system;
    private final double[] x;
    private final double[] h;
    private final double[] f;
    private final double[] dx;
    private final double[] multipliers;

    /** Follows the array x as it changes. */
    PrimalProjector(StandardForm form, double[] x, SolveContext context) {
        this.form = form;
        this.x = x;
        system = new StandardSystem(form, context);
        h = new double[form.columns()];
        f = new double[form.columns()];
        dx = new double[form.columns()];
        multipliers = new double[form.rows()];
    }

    void factor() {
        Arrays.setAll(h, j -> 1 / (x[j] * x[j]));
        system.update(h);
    }

    /** Projects a vector, and returns the multipliers of what was removed. They last until the next call. */
    double[] project(double[] vector, double[] projected) {
        Arrays.setAll(f, j -> -vector[j] / x[j]);
        solve(new double[form.rows()], projected);
        Vectors.scale(-1, multipliers);
        return multipliers;
    }

    /** Writes the shortest scaled step u with {@code AXu = -(b - Ax)}, and returns {@code b - Ax}. */
    double[] awayFromFeasibility(double[] u) {
        double[] residual = form.b().clone();
        form.a().addProduct(-1, x, residual);
        Arrays.fill(f, 0);
        solve(residual, u);
        for (int j = 0; j < dx.length; j++) {
            u[j] = -u[j];
        }
        return residual;
    }

    private void solve(double[] g, double[] scaled) {
        system.solve(f, g, dx, multipliers);
        for (int j = 0; j < dx.length; j++) {
            scaled[j] = dx[j] / x[j];
        }
    }
}
