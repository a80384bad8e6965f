package org.lpbench.runner.experiment;

import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.runner.verify.Verifier;

/**
 * How an experiment measures and judges.
 *
 * @param tolerance the verifier's
 * @param warmUpSeconds the longest that a new worker warms up
 * @param skipAfter time-outs in a row, within a generator's family, after which a solver skips larger sizes; 0 for never
 */
public record Protocol(int repetitions, boolean trace, double tolerance, double warmUpSeconds, int skipAfter) {
    public static final Protocol DEFAULT = new Protocol(1, false, Verifier.DEFAULT_TOLERANCE, 5, 0);

    private static final int MOST_REPETITIONS = 100_000;

    public Protocol {
        if (repetitions < 1 || repetitions > MOST_REPETITIONS) {
            throw new InputException("repetitions must be from 1 to " + MOST_REPETITIONS + ", not " + repetitions);
        }
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InputException("tolerance must lie between 0 and 1, not " + tolerance);
        }
        if (!(warmUpSeconds >= 0 && warmUpSeconds <= 3600)) {
            throw new InputException("the warm-up must be from 0 to 3600 seconds, not " + warmUpSeconds);
        }
        if (skipAfter < 0) {
            throw new InputException("skip_after must not be negative");
        }
    }

    /** This protocol, with each value that is given replaced. */
    public Protocol overriddenBy(@Nullable Integer count, @Nullable Double warmUp) {
        return new Protocol(
                count == null ? repetitions : count,
                trace,
                tolerance,
                warmUp == null ? warmUpSeconds : warmUp,
                skipAfter);
    }
}
