package org.lpbench.runner;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lpbench.api.Status;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.source.FileSource;
import org.lpbench.problems.source.ProblemSource;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.ProblemSpec;
import org.lpbench.runner.experiment.Protocol;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.store.RunStore;
import org.lpbench.runner.worker.Measurement;
import org.lpbench.runner.worker.Worker;

/**
 * Measures the rows that a run still lacks, one solve at a time. On each problem the solvers take turns, so that a
 * slow spell of the machine falls on all of them.
 */
public final class Runner implements AutoCloseable {
    private final RunStore store;
    private final Experiment experiment;
    private final SolverRegistry registry;
    private final RunObserver observer;
    private final SkipRule skipRule;
    private final Map<String, Worker> workers = new HashMap<>();

    private Runner(RunStore store, SolverRegistry registry, RunObserver observer) {
        this.store = store;
        this.registry = registry;
        this.observer = observer;
        experiment = store.experiment();
        skipRule = new SkipRule(experiment.protocol().skipAfter());
    }

    /** Runs or resumes an experiment in a folder. */
    public static Run run(Experiment experiment, Path folder, SolverRegistry registry, RunObserver observer)
            throws InterruptedException {
        return run(experiment, folder, registry, observer, key -> true);
    }

    /** The same for only some of its rows. */
    public static Run run(
            Experiment experiment, Path folder, SolverRegistry registry, RunObserver observer, Predicate<RowKey> wanted)
            throws InterruptedException {
        checkProblems(experiment.problems().stream()
                .filter(spec -> experiment.rowsOf(spec).anyMatch(wanted))
                .toList());
        try (RunStore store = RunStore.open(folder, Machine.manifest(experiment, registry), observer::warn);
                Runner runner = new Runner(store, registry, observer)) {
            runner.measureMissing(wanted);
            return store.run();
        }
    }

    /** Fails now, and not hours into the run, if a set is missing or a user's file cannot be read. */
    public static void checkProblems(List<ProblemSpec> problems) {
        for (ProblemSpec spec : problems) {
            ProblemSource source = spec.source();
            source.requirePresent();
            if (source instanceof FileSource) {
                source.load();
            }
        }
    }

    @Override
    public void close() {
        workers.values().forEach(Worker::close);
    }

    private void measureMissing(Predicate<RowKey> wanted) throws InterruptedException {
        List<RowKey> all = experiment.problems().stream()
                .flatMap(experiment::rowsOf)
                .filter(wanted)
                .toList();
        observer.began(
                all.size(),
                all.stream().filter(key -> store.find(key).isPresent()).count());
        for (ProblemSpec spec : experiment.problems()) {
            List<RowKey> keys = experiment.rowsOf(spec).filter(wanted).toList();
            if (keys.isEmpty()) {
                continue;
            }
            ProblemSource source = spec.source();
            List<Row> stored =
                    keys.stream().flatMap(key -> store.find(key).stream()).toList();
            stored.forEach(row -> skipRule.note(source, row));
            // A user's file can change between two parts of a run, so it is looked at even when it is done.
            if (stored.size() < keys.size() || (source instanceof FileSource && !stored.isEmpty())) {
                Subject subject =
                        new Subject(spec.id(), source, experiment.protocol().tolerance(), observer::warn);
                if (stored.stream().anyMatch(row -> !row.problemSha256().equals(subject.sha256()))) {
                    throw new InputException(
                            spec.locator() + " has changed since this run began; choose another folder");
                }
                for (RowKey key : keys) {
                    if (store.find(key).isEmpty()) {
                        measure(key, source, subject);
                    }
                }
            }
        }
    }

    private void measure(RowKey key, ProblemSource source, Subject subject) throws InterruptedException {
        observer.solving(key);
        Worker.Outcome outcome = attempt(key, source, subject.problem());
        Row row = subject.judge(key.solver(), key.repetition(), outcome.measurement());
        store.append(row, outcome.log());
        skipRule.note(source, row);
        outcome.warnings().forEach(observer::warn);
        observer.stored(row);
    }

    private Worker.Outcome attempt(RowKey key, ProblemSource source, Problem problem) throws InterruptedException {
        SolverSpec solver = experiment.solvers().stream()
                .filter(spec -> spec.label().equals(key.solver()))
                .findFirst()
                .orElseThrow();

        Protocol protocol = experiment.protocol();
        if (skipRule.skips(source, key.solver())) {
            return new Worker.Outcome(
                    Measurement.failure(
                            Status.TIME_LIMIT,
                            Row.SKIPPED + " after time-outs at " + protocol.skipAfter() + " smaller sizes in a row"),
                    "");
        }
        Worker worker = workers.computeIfAbsent(
                key.solver(), label -> new Worker(solver, experiment.limits(), protocol.warmUpSeconds(), registry));
        return worker.solve(problem, protocol.trace() ? store.traceFile(key) : null);
    }
}
