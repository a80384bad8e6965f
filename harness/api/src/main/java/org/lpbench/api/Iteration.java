package org.lpbench.api;

/**
 * The state after one iteration; number 0 is the start. A measure that the method lacks is NaN.
 *
 * @param phase which problem the method is working on: {@code main}, or an auxiliary one
 * @param outer the number of barrier-parameter reductions so far, or 0
 * @param primalObjective in the user's terms, as are the dual objective, the residuals and {@code x}
 * @param centrality the distance from the central path, in the method's own measure
 * @param merit the potential or the barrier value
 */
public record Iteration(
        String phase,
        long number,
        long outer,
        double mu,
        double primalObjective,
        double dualObjective,
        double primalResidual,
        double dualResidual,
        double primalStep,
        double dualStep,
        double centrality,
        double merit,
        double[] x) {}
