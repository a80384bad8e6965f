package org.lpbench.solvers.barrier;

/** The constants of a barrier method's analysis. */
public interface BarrierTheory {
    /** The Newton decrement below which a point counts as centred. */
    double centred();

    /** The share by which each outer iteration reduces mu. */
    double theta(int n);

    /** The most inner iterations that one outer iteration can take. */
    double innerBound(int n, double theta);
}
