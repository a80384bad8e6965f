package org.lpbench.runner.worker;

import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;

/** A solver's answer with what it cost. What could not be measured is null. */
public record Measurement(
        Answer answer,
        @Nullable Double seconds,
        @Nullable Double setupSeconds,
        @Nullable Long peakMemoryBytes,
        @Nullable Double calibrationSeconds) {
    /** A solve that gave no answer and no figures. */
    public static Measurement failure(Status status, String message) {
        return new Measurement(Answer.of(status).withMessage(message), null, null, null, null);
    }
}
