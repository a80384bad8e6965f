package org.lpbench.solvers.ipm;

/**
 * Notices a start that was far smaller than the solution. The theory of infeasible methods needs the opposite, and
 * without it every step is short while the iterate creeps outwards and mu stands still.
 */
final class CrawlWatch {
    private static final double SHORT_STEP = 0.3;
    private static final int SHORT_STEPS_IN_A_ROW = 8;
    private static final int MOST_ALARMS = 3;

    private int shortSteps;
    private int alarms;
    private double muBefore;

    /** Takes note of an iteration, and says whether to start again from farther out. */
    boolean isCrawling(double primalStep, double dualStep, double mu) {
        if (!(Math.min(primalStep, dualStep) < SHORT_STEP) || mu < muBefore / 2) {
            shortSteps = 0;
            muBefore = mu;
        }
        boolean alarm = ++shortSteps > SHORT_STEPS_IN_A_ROW && alarms < MOST_ALARMS;
        alarms += alarm ? 1 : 0;
        shortSteps = alarm ? 0 : shortSteps;
        return alarm;
    }
}
