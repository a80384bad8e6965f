package org.lpbench.api;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Map;
import org.lpbench.problems.InputException;

/**
 * The limits and options of one solve.
 *
 * @param timeLimitSeconds infinite for no limit; a solver should stop by itself when it is reached
 */
public record Settings(double timeLimitSeconds, int threads, Options options) {
    public Settings {
        if (!(timeLimitSeconds > 0)) {
            throw new InputException("the time limit must be positive, not " + timeLimitSeconds);
        }
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
    }

    /** The given options for a solver, with every core and no time limit. */
    public static Settings of(Solver solver, Map<String, String> options) {
        return new Settings(POSITIVE_INFINITY, Runtime.getRuntime().availableProcessors(), Options.of(solver, options));
    }

    public Settings withTimeLimit(double seconds) {
        return new Settings(seconds, threads, options);
    }

    public Settings withThreads(int count) {
        return new Settings(timeLimitSeconds, count, options);
    }
}
