package org.lpbench.runner.store;

import org.jspecify.annotations.Nullable;
import org.lpbench.api.Status;
import org.lpbench.runner.experiment.RowKey;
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

    private static final double REFERENCE_CALIBRATION_SECONDS = 0.005;
    private static final double CALIBRATION_EXPONENT = 0.7;

    public RowKey key() {
        return new RowKey(problem, solver, repetition);
    }

    /** Whether the row counts as a success. Everything else is a failure in every statistic. */
    public boolean verified() {
        return verdict == Verdict.VERIFIED;
    }

    /**
     * The time that the solve would have taken with the machine at its reference speed; NaN without a time. The
     * calibration workload feels a busy neighbour more than solves do, which the exponent allows for.
     */
    public double calibratedSeconds() {
        if (seconds == null) {
            return Double.NaN;
        }
        return calibrationSeconds == null
                ? seconds
                : seconds * Math.pow(REFERENCE_CALIBRATION_SECONDS / calibrationSeconds, CALIBRATION_EXPONENT);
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
