package org.lpbench.runner.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.AtomicFiles;
import org.lpbench.problems.io.TextSource;
import org.lpbench.runner.Machine;
import org.lpbench.runner.ProofEffort;
import org.lpbench.runner.RunObserver;
import org.lpbench.runner.Runner;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.store.RunStore;
import org.lpbench.runner.system.Commands;

/**
 * Runs an experiment as a job array. Each task writes a run of its own under parts/, which are merged as they come.
 * The run's folder and lpbench itself must be at the same paths on every node.
 *
 * <p>Unless the user asks for memory, a task gets the memory limit plus a sixteenth, room for each solver's JVM, and
 * room for its own. With sbatch's {@code --clusters} the job is followed on that cluster.
 *
 * @param taskCommand starts lpbench's {@code task} command, to which the run's folder and a shard are appended
 */
public record SlurmRun(Path folder, List<String> taskCommand, List<String> sbatchOptions, RunObserver observer) {

    /** What a worker's JVM may hold beyond its heap. */
    private static final long WORKER_MEBIBYTES = 320;
    /** For the task's own JVM, which reads the problem and verifies the answers. */
    private static final long TASK_MEBIBYTES = 1024;

    private static final long FIRST_POLL_MILLISECONDS = 500;
    private static final long LONGEST_POLL_MILLISECONDS = 30_000;

    /** The folder in which a shard of a run is measured. */
    public static Path partOf(Path run, Shard shard) {
        return run.resolve("parts").resolve(Integer.toString(shard.number()));
    }

    /** Follows a job that is still running, or else submits what is missing; then waits, and returns what there is. */
    public Run run(Experiment experiment, SolverRegistry registry) throws InterruptedException {
        Runner.checkProblems(experiment.problems());
        JobArray array = JobArray.of(sbatchOptions);
        int count = Math.min(array.mostTasks(), experiment.problems().size());
        List<Shard> shards = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Shard(number, count))
                .toList();
        try (RunStore store = RunStore.open(folder, Machine.manifest(experiment, registry), observer::warn)) {
            Path jobFile = folder.resolve("parts").resolve("job");
            Optional<SlurmJob> active = Files.exists(jobFile)
                    ? SlurmJob.parse(TextSource.readAll(jobFile)).filter(Slurm::isActive)
                    : Optional.empty();
            collectAll(store);
            observer.began(experiment.size(), store.run().rows().size());
            List<Shard> missing = incomplete(store, shards);
            if (!missing.isEmpty()) {
                SlurmJob job = active.orElseGet(() -> submit(experiment, writeScript(count), array, missing));
                AtomicFiles.writeText(jobFile, job.parsable() + "\n");
                await(job, store, missing);
            }
            return store.run();
        }
    }

    private SlurmJob submit(Experiment experiment, Path script, JobArray array, List<Shard> shards) {
        String tasks = array.spell(shards);
        // Slurm's three ways of asking for memory exclude each other.
        if (sbatchOptions.stream().noneMatch(option -> option.matches("--mem(-per-.pu)?(=.*)?"))) {
            String memory = "--mem=" + mebibytesFor(experiment) + "M";
            try {
                return Slurm.submit(script, tasks, options(experiment, List.of(memory), array));
            } catch (InputException e) {
                if (!String.valueOf(e.getMessage()).contains("Memory specification")) {
                    throw e;
                }
                observer.warn(
                        "no node offers " + memory + ", so the tasks get Slurm's default, and Slurm may kill a solve"
                                + " that is within memory_limit; lower that limit, or give --slurm-memory");
            }
        }
        return Slurm.submit(script, tasks, options(experiment, List.of(), array));
    }

    /** One worker may grow until it is killed, while the other solvers' workers wait and the task holds the problem. */
    private static long mebibytesFor(Experiment experiment) {
        long limit = experiment.limits().memoryBytes() >> 20;
        return limit + limit / 16 + WORKER_MEBIBYTES * experiment.solvers().size() + TASK_MEBIBYTES;
    }

    private void await(SlurmJob job, RunStore store, List<Shard> shards) throws InterruptedException {
        observer.inform("waiting for Slurm " + job.description() + " (" + shards.size()
                + (shards.size() == 1 ? " task" : " tasks") + "); it goes on if this command is stopped");
        boolean active = true;
        for (long pause = FIRST_POLL_MILLISECONDS;
                active;
                pause = Math.min(LONGEST_POLL_MILLISECONDS, pause * 11 / 10)) {
            Thread.sleep(pause);
            active = Slurm.isActive(job);
            collect(store, incomplete(store, shards).stream().map(shard -> partOf(folder, shard)))
                    .forEach(observer::stored);
        }
        collectAll(store).forEach(observer::stored);
    }

    /** An earlier job may have had another number of tasks, so its rows may lie in any part. */
    private List<Row> collectAll(RunStore store) {
        Path parts = folder.resolve("parts");
        try (Stream<Path> listed = Files.isDirectory(parts) ? Files.list(parts) : Stream.empty()) {
            return collect(
                    store,
                    listed.sorted(Comparator.comparingInt(
                                    (Path part) -> part.toString().length())
                            .thenComparing(Comparator.naturalOrder())));
        } catch (IOException e) {
            throw InputException.ofFile("read", parts, e);
        }
    }

    private List<Row> collect(RunStore store, Stream<Path> parts) {
        return parts.filter(Run::existsAt)
                .flatMap(part -> Merge.absorb(store, Run.readWhileWritten(part), observer::warn).stream())
                .toList();
    }

    private static List<Shard> incomplete(RunStore store, List<Shard> shards) {
        Experiment experiment = store.experiment();
        return shards.stream()
                .filter(shard -> shard.problemsOf(experiment).stream()
                        .anyMatch(problem -> experiment
                                        .rowsOf(problem)
                                        .anyMatch(key -> store.find(key).isEmpty())
                                || ProofEffort.of(store.rowsOf(problem.id()), experiment.protocol())
                                        .isNeeded()))
                .toList();
    }

    /** The user's options come last, and so override these. */
    private List<String> options(Experiment experiment, List<String> memory, JobArray array) {
        String logs = folder.toAbsolutePath().resolve("parts").toString().replace("%", "%%");
        List<String> options = new ArrayList<>(List.of(
                "--job-name=lpbench-" + RowKey.slug(experiment.name()),
                "--cpus-per-task=" + experiment.limits().threads(),
                "--output=" + logs + "/%A_%a.log"));
        options.addAll(memory);
        options.addAll(array.otherOptions());
        return options;
    }

    private Path writeScript(int count) {
        Path script = folder.toAbsolutePath().resolve("parts").resolve("task.sh");
        String command = Stream.concat(
                        taskCommand.stream(), Stream.of(folder.toAbsolutePath().toString()))
                .map(Commands::quote)
                .collect(Collectors.joining(" "));
        AtomicFiles.writeText(script, "#!/bin/sh\nexec " + command + " \"$SLURM_ARRAY_TASK_ID/" + count + "\"\n");
        return script;
    }
}
