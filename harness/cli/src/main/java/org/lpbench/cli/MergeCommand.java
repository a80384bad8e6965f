package org.lpbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.lpbench.reporting.data.Words;
import org.lpbench.runner.cluster.Merge;
import org.lpbench.runner.store.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        header = "Join the shards of an experiment into one run.",
        description = {"  lpbench merge results/part-* --out results/whole", ""})
final class MergeCommand extends BaseCommand {
    @Parameters(arity = "1..*", paramLabel = "PART_DIR", description = "A folder written by 'run --shard'.")
    List<Path> parts;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The merged run. It may hold an earlier merge.")
    Path folder = Path.of("");

    @Override
    public Integer call() {
        Run merged = Merge.into(
                folder, parts.stream().map(part -> Run.read(part, this::warn)).toList(), this::warn);
        if (merged.missingRows() > 0) {
            warn(Words.count(merged.missingRows(), "row") + " still missing");
        }
        out().println("results: " + folder + " (" + merged.rows().size() + " of "
                + merged.experiment().size() + " rows)");
        return Main.DONE;
    }
}
