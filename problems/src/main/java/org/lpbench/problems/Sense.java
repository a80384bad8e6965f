package org.lpbench.problems;

/** The direction of optimisation. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** The factor that turns the objective into one to minimise. */
    public double sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
