package org.lpbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import picocli.CommandLine.Option;

/** The flags that spread a run over machines. */
final class ClusterOptions {
    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Measure only part K of N, for any scheduler; join the parts with 'merge'.")
    @Nullable
    String shard;

    @Option(names = "--slurm", description = "Submit the missing problems as a Slurm job array, wait, and merge.")
    boolean slurm;

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    @Nullable
    String partition;

    @Option(
            names = "--slurm-time",
            paramLabel = "T",
            description = "Slurm's time limit for each task, such as 2:00:00.")
    @Nullable
    String time;

    @Option(names = "--slurm-memory", paramLabel = "SIZE", description = "Slurm's memory for each task, such as 8G.")
    @Nullable
    String memory;

    @Option(names = "--exclusive", description = "Give each task a whole node, as trustworthy times need.")
    boolean exclusive;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Any other option, as in --sbatch=--account=lab. May be repeated.")
    List<String> others = new ArrayList<>();

    /** The options for sbatch, after a check that the flags go together. */
    List<String> sbatchOptions() {
        List<String> options = Stream.of(
                        Stream.ofNullable(partition).map("--partition="::concat),
                        Stream.ofNullable(time).map("--time="::concat),
                        Stream.ofNullable(memory).map("--mem="::concat),
                        Stream.ofNullable(exclusive ? "--exclusive" : null),
                        others.stream())
                .flatMap(each -> each)
                .toList();
        if (slurm ? shard != null : !options.isEmpty()) {
            throw new InputException(
                    slurm ? "--slurm makes its own shards, so it takes no --shard" : "Slurm's options need --slurm");
        }
        return options;
    }
}
