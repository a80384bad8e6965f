package org.lpbench.solvers.ipm;

import org.lpbench.solvers.form.BoundedForm;

/** A Newton direction, with the change u that it asks of the products, and how far it can be followed. */
final class Direction {
    private final Iterate step;
    private final double[] u;
    private double primalLimit;
    private double dualLimit;
    private int primalBlocker;
    private int dualBlocker;

    Direction(BoundedForm form, Bounds bounds) {
        step = Iterate.zero(form, bounds);
        u = new double[bounds.count()];
    }

    Iterate step() {
        return step;
    }

    double[] u() {
        return u;
    }

    /** The step to the boundary, or 2 if that is farther. */
    double primalLimit() {
        return primalLimit;
    }

    double dualLimit() {
        return dualLimit;
    }

    /** The bound that sets the limit, or -1. */
    int primalBlocker() {
        return primalBlocker;
    }

    int dualBlocker() {
        return dualBlocker;
    }

    double primalStep() {
        return Math.min(1, primalLimit);
    }

    double dualStep() {
        return Math.min(1, dualLimit);
    }

    /** The ratio tests. With a quadratic objective, x enters the dual residual, so both steps must be equal. */
    void measure(Iterate point, boolean equalSteps) {
        double[] t = point.t();
        double[] z = point.z();
        double[] dt = step.t();
        double[] dz = step.z();
        double primal = 2;
        double dual = 2;
        primalBlocker = -1;
        dualBlocker = -1;
        for (int k = 0; k < t.length; k++) {
            if (t[k] + primal * dt[k] < 0) {
                primal = -t[k] / dt[k];
                primalBlocker = k;
            }
            if (z[k] + dual * dz[k] < 0) {
                dual = -z[k] / dz[k];
                dualBlocker = k;
            }
        }
        primalLimit = equalSteps ? Math.min(primal, dual) : primal;
        dualLimit = equalSteps ? Math.min(primal, dual) : dual;
    }
}
