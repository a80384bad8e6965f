package org.lpbench.solvers.newton;

import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.dense.Kernels;
import org.lpbench.linalg.ldl.SparseLdl;
import org.lpbench.linalg.ldl.SymbolicFactor;
import org.lpbench.solvers.core.Phase;
import org.lpbench.solvers.core.SolveContext;

/** Solves the Newton system by factoring its {@link ReducedPattern}, with optional regularisation. */
public final class DirectSystem implements NewtonSystem {
    /** A pivot that has lost this much to cancellation is rounding error. */
    private static final double PIVOT_TOLERANCE = Double.parseDouble(System.getProperty("pt", "1e-15"));
    /** Raising the diagonal by a few units of rounding keeps most pivots of nearly dependent rows positive. */
    private static final double DIAGONAL_LIFT = Double.parseDouble(System.getProperty("dl", "2e-15"));

    private final CscMatrix a;
    private final ReducedPattern pattern;
    private final SparseLdl ldl;
    private final SolveContext context;
    /** {@code 1/h} for an eliminated column, and 0 for a kept one. */
    private final double[] theta;

    private final double[] reduced;
    private double primalRegularization;
    private double dualRegularization;

    DirectSystem(CscMatrix a, ReducedPattern pattern, SymbolicFactor symbolic, SolveContext context) {
        this.a = a;
        this.pattern = pattern;
        this.context = context;
        ldl = new SparseLdl(symbolic, row -> row >= a.rows(), context.team(), Kernels.best());
        theta = new double[a.columns()];
        reduced = new double[symbolic.size()];
    }

    /** The normal equations, in minimum degree order. */
    public static DirectSystem normalEquations(CscMatrix a, SolveContext context) {
        Phase previous = context.enter(Phase.ORDERING);
        ReducedPattern pattern = ReducedPattern.of(a, column -> false);
        DirectSystem system = new DirectSystem(a, pattern, SymbolicFactor.analyse(pattern.triangle()), context);
        context.enter(previous);
        return system;
    }

    /** From the next update on, adds {@code primal} to H and {@code dual * dy} to the second equation. */
    public void regularize(double primal, double dual) {
        primalRegularization = primal;
        dualRegularization = dual;
    }

    @Override
    public void update(double[] h) {
        Phase previous = context.enter(Phase.FACTORIZATION);
        int[] kept = pattern.kept();
        int[] diagonal = pattern.triangle().start();
        double[] values = pattern.triangle().value();
        for (int j = 0; j < theta.length; j++) {
            theta[j] = 1 / (h[j] + primalRegularization);
        }
        for (int k = 0; k < kept.length; k++) {
            theta[kept[k]] = 0;
            values[diagonal[a.rows() + k]] = -(h[kept[k]] + primalRegularization);
        }
        pattern.gram().compute(theta, values, context.team());
        for (int i = 0; i < a.rows(); i++) {
            values[diagonal[i]] += DIAGONAL_LIFT * values[diagonal[i]] + dualRegularization;
        }
        ldl.factor(values, PIVOT_TOLERANCE);
        context.enter(previous);
    }

    @Override
    public void solve(double[] f, double[] g, double[] dx, double[] dy) {
        Phase previous = context.enter(Phase.LINEAR_SOLVES);
        int m = a.rows();
        int[] kept = pattern.kept();
        for (int j = 0; j < theta.length; j++) {
            dx[j] = theta[j] * f[j];
        }
        System.arraycopy(g, 0, reduced, 0, m);
        a.addProduct(1, dx, reduced);
        for (int k = 0; k < kept.length; k++) {
            reduced[m + k] = f[kept[k]];
        }
        ldl.solve(reduced);
        System.arraycopy(reduced, 0, dy, 0, m);
        for (int j = 0; j < theta.length; j++) {
            dx[j] = theta[j] * (a.dot(j, dy) - f[j]);
        }
        for (int k = 0; k < kept.length; k++) {
            dx[kept[k]] = reduced[m + k];
        }
        context.enter(previous);
    }
}
