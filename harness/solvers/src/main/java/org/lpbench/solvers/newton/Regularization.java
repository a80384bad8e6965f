package org.lpbench.solvers.newton;

/**
 * What a back end adds to make its pivots safe: {@code primal} to H, and {@code dual * dy} to the second equation.
 * Refinement then removes the effect as far as it can. The amounts suit multipliers of the size of x. For ones
 * that are u times larger, the primal amount is multiplied by u and the dual ones are divided by it.
 *
 * @param dualIfIndefinite in place of {@code dual} where columns are kept, since a row may then come before any of its
 *     columns and have no other pivot
 */
public record Regularization(double primal, double dual, double dualIfIndefinite) {
    static final Regularization NONE = new Regularization(0, 0, 0);

    /** The unit roundoff u, to the nearest power of ten. */
    private static final double ROUNDOFF = 1e-16;

    /**
     * The least amounts that are safe on data of size 1. The normal equations are stable without any, so there the dual
     * amount u only gives an empty row a pivot, and the primal amount u^2 only keeps 1/h finite. In an indefinite system
     * a pivot d changes the equations by d and the rounding by u/d, which balance at the root of u (Gill, Saunders and
     * Shinnerl, 1996).
     *
     * @param shareOfBalance the share of that root which such a system gets
     */
    public static Regularization forRoundoff(double shareOfBalance) {
        return new Regularization(ROUNDOFF * ROUNDOFF, ROUNDOFF, shareOfBalance * Math.sqrt(ROUNDOFF));
    }
}
