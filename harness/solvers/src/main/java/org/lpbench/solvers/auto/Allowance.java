package org.lpbench.solvers.auto;

/**
 * Decides from counted work whether the simplex method deserves a core. An interior-point iteration's cost is known
 * after the ordering and their number varies little, so {@code ipm} is the yardstick against which pivots are judged.
 * All costs are in flops of the dense kernel.
 *
 * <p>The pivots' cost is counted from their nonzeros as they go. Their forecast is two more pivots for each violated
 * bound, at their latest price.
 */
final class Allowance {
    private static final double USUAL_ITERATIONS = 20;

    /** Some LPs need far fewer pivots than they have rows, so the pivots get this share whatever their forecast. */
    private static final double TRIAL_SHARE = 0.1;

    /** Their forecast is a low one, so it must beat that of the iterations by a margin. */
    private static final double PROMISING_SHARE = 0.5;

    private double iterationsSpent;
    private volatile double forecast;

    /** Until the first iteration is priced, the pivots either run freely or wait. */
    Allowance(boolean freeAtFirst) {
        forecast = freeAtFirst ? Double.POSITIVE_INFINITY : 0;
    }

    /** Takes note of an iteration. Once there have been more than usual, each one raises the allowance. */
    void charge(double iterationCost) {
        iterationsSpent += iterationCost;
        forecast = Math.max(USUAL_ITERATIONS * iterationCost, iterationsSpent);
    }

    boolean covers(double spent, double ahead) {
        double whole = forecast;
        return spent < TRIAL_SHARE * whole || spent + ahead < PROMISING_SHARE * whole;
    }
}
