package org.lpbench.cli;

import org.lpbench.runner.compare.Comparison;
import picocli.CommandLine.Option;

/** The flag that says how much slower or faster counts as a change. */
final class ThresholdOption {
    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The least change in time that counts (default: 10).")
    double percent = 100 * Comparison.DEFAULT_THRESHOLD;

    double fraction() {
        return percent / 100;
    }
}
