package org.lpbench.api;

import java.util.Locale;

/** What happened in a solve. Whether to believe it is the verifier's decision. */
public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    INFEASIBLE_OR_UNBOUNDED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    MEMORY_LIMIT,
    NUMERICAL_ERROR,
    UNSUPPORTED,
    CRASHED;

    /** The spelling in result files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether this status says something about the problem, which can then be right or wrong. */
    public boolean isClaim() {
        return this == OPTIMAL || this == INFEASIBLE || this == UNBOUNDED || this == INFEASIBLE_OR_UNBOUNDED;
    }
}
