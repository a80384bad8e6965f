package org.lpbench.runner.history;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs benchmarks of kernels, and gives each one's best time in seconds. */
@FunctionalInterface
public interface Microbenchmarks {
    Microbenchmarks NONE = (names, output) -> new TreeMap<>();

    /** Runs those named, or all for an empty list. It may keep its own output in the given file. */
    SortedMap<String, Double> run(List<String> names, Path output) throws InterruptedException;
}
