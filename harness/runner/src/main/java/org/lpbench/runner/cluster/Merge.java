package org.lpbench.runner.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.AtomicFiles;
import org.lpbench.problems.io.TextSource;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.store.RunStore;

/** Gathers parts of one experiment into an ordinary run. Merging the same part again adds nothing. */
public final class Merge {
    private Merge() {}

    /** Merges into a folder, which may hold an earlier merge. Nothing is written unless all parts are one experiment. */
    public static Run into(Path folder, List<Run> parts, Consumer<String> warnings) {
        parts.forEach(part -> requireSame(parts.get(0).experiment(), part));
        try (RunStore store = RunStore.open(folder, parts.get(0).manifest(), warnings)) {
            parts.forEach(part -> absorb(store, part, warnings));
            return store.run();
        }
    }

    /** Adds the rows that the store lacks, with their logs and traces, and returns them. */
    static List<Row> absorb(RunStore store, Run part, Consumer<String> warnings) {
        requireSame(store.experiment(), part);
        part.manifest()
                .environment()
                .differencesFrom(store.manifest().environment())
                .forEach(difference ->
                        warnings.accept(part.manifest().environment().host()
                                + " differs from the machine in the merged manifest. " + difference));
        Map<String, String> hashes = new HashMap<>();
        store.run().rows().forEach(row -> hashes.put(row.problem(), row.problemSha256()));
        List<Row> fresh = part.rows().stream()
                .filter(row -> store.find(row.key()).isEmpty())
                .toList();
        for (Row row : fresh) {
            if (!hashes.getOrDefault(row.problem(), row.problemSha256()).equals(row.problemSha256())) {
                throw new InputException(
                        part.folder() + " solved a different " + row.problem() + " than the other parts");
            }
            Path trace = part.trace(row.key());
            if (Files.exists(trace)) {
                AtomicFiles.write(store.traceFile(row.key()), out -> Files.copy(trace, out));
            }
            store.append(row, Files.exists(part.log(row.key())) ? TextSource.readAll(part.log(row.key())) : "");
        }
        return fresh;
    }

    private static void requireSame(Experiment experiment, Run part) {
        part.experiment().differenceFrom(experiment).ifPresent(difference -> {
            throw new InputException(part.folder() + " is part of a different experiment (" + difference + ")");
        });
    }
}
