package org.lpbench.solvers.karmarkar;

/**
 * A program restated as: minimise an affine function whose least value is 0, over positive variables v in an affine
 * set, from a known point of it. Its cone, cut by {@code sum = 1}, is Karmarkar's canonical form. Vectors here are
 * scaled, so that the current point is all ones.
 */
interface Reduction {
    /** The number of variables v. */
    int size();

    /** Whether the canonical form has one more variable, which is 1 on the affine set; not if the sum of v is fixed. */
    boolean isHomogenized();

    /** The objective's excess over its least value. */
    double objective();

    /** Projects the scaled cost, and the vector of ones, on the scaled directions that stay within the affine set. */
    void project(double[] projectedCost, double[] projectedOnes);

    /** Multiplies each variable by {@code 1 + change}. */
    void move(double[] change);

    void estimate(double[] x, double[] y);

    boolean suggestRays(double[] direction, double[] multipliers);
}
