package org.lpbench.runner.store;

import org.jspecify.annotations.Nullable;
import org.lpbench.api.Status;
import org.lpbench.runner.verify.Verdict;

/** One solve, as results.csv stores it; docs/results.md defines the fields. What is not known is null. */
public record Row(
        String problem,
        String solver,
        int repetition,
        int rows,
        int columns,
        int nonzeros,
        Status status,
        Verdict verdict,
        @Nullable Double objective,
        @Nullable Long iterations,
        @Nullable Double seconds,
        @Nullable Double setupSeconds,
        @Nullable Long peakMemoryBytes,
        @Nullable Double admissibility,
        @Nullable Double primalResidual,
        @Nullable Double dualResidual,
        @Nullable Double gap,
        @Nullable Double referenceError,
        String problemSha256,
        String message,
        @Nullable Long outerIterations,
        @Nullable Double iterationBound,
        @Nullable Long inequalities,
        @Nullable Long boundedColumns,
        @Nullable Double calibrationSeconds,
        String host) {
    /** How the message of a solve that was not attempted begins. */
    public static final String SKIPPED = "skipped";

    public RowKey key() {
        return new RowKey(problem, solver, repetition);
    }

    /** Whether the row counts as a success. Everything else is a failure in every statistic. */
    public boolean verified() {
        return verdict == Verdict.VERIFIED;
    }

    public boolean skipped() {
        return status == Status.TIME_LIMIT && message.startsWith(SKIPPED);
    }

    /** The status, or the verdict where that is the more important news. */
    public String outcome() {
        return skipped()
                ? SKIPPED
                : verdict == Verdict.WRONG || verdict == Verdict.UNCONFIRMED ? verdict.id() : status.id();
    }
}
