package org.lpbench.cli;

import org.jspecify.annotations.Nullable;
import org.lpbench.runner.experiment.SolveLimits;
import picocli.CommandLine.Option;

/** The flags that limit each solve. */
final class LimitOptions {
    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each solve (default: 300).")
    @Nullable
    Double seconds;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            description = "Memory for each solve, such as 512m (default: 4g).")
    @Nullable
    String memory;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each solve (default: every core).")
    @Nullable
    Integer threads;

    SolveLimits over(SolveLimits limits) {
        return limits.overriddenBy(seconds, memory, threads);
    }
}
