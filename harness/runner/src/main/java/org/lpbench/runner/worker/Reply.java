package org.lpbench.runner.worker;

import org.jspecify.annotations.Nullable;

/**
 * What a worker sends its parent, as one line of JSON after a marker that tells it from a solver's own output.
 *
 * @param measurement present when a solve has finished
 */
record Reply(Kind kind, @Nullable Measurement measurement) {
    enum Kind {
        /** Warmed up. */
        READY,
        /** The preparation is over and the clock is running. */
        SOLVING,
        FINISHED
    }
}
