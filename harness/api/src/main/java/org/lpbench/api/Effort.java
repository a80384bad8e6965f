package org.lpbench.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The work that a solve took. What is not known is null.
 *
 * @param iterations Newton systems or pivots
 * @param outerIterations reductions of a barrier parameter
 * @param iterationBound what the method's theorem allows for this problem
 * @param phaseSeconds time by phase, in the order of first use
 */
public record Effort(
        @Nullable Long iterations,
        @Nullable Long outerIterations,
        @Nullable Double iterationBound,
        Map<String, Double> phaseSeconds) {
    public static final Effort UNKNOWN = new Effort(null, null, null, Map.of());
}
