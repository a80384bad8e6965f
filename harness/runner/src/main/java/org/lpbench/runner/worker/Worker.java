package org.lpbench.runner.worker;

import static java.util.Objects.requireNonNull;

import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Solver;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.experiment.SolverSpec;

/** Runs one solver in a warmed-up JVM of its own, which is reused while healthy and replaced when not. */
public final class Worker implements AutoCloseable {
    private static final String WARNING = "warning: ";
    private static final double LEAST_GRACE_SECONDS = 1;
    private static final double GRACE_SHARE = 0.05;
    private static final double START_SECONDS = 10;
    private static final double LEAST_SETUP_SECONDS = 20;

    /** A measurement with what the solver printed meanwhile. */
    public record Outcome(Measurement measurement, String log) {
        /** The lines of the log that the user should see at once. */
        public List<String> warnings() {
            return log.lines()
                    .filter(line -> line.startsWith(WARNING))
                    .map(line -> line.substring(WARNING.length()))
                    .distinct()
                    .toList();
        }
    }

    private final SolverSpec solver;
    private final SolveLimits limits;
    private final SolverRegistry registry;
    private double warmUpSeconds;
    private String startupLog = "";
    private @Nullable WorkerProcess process;

    public Worker(SolverSpec solver, SolveLimits limits, double warmUpSeconds, SolverRegistry registry) {
        this.solver = solver;
        this.limits = limits;
        this.warmUpSeconds = warmUpSeconds;
        this.registry = registry;
    }

    /** The flags that every worker's JVM gets. */
    public static List<String> jvmFlags(SolveLimits limits) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xmx" + limits.memoryText(),
                "-XX:+UseG1GC",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED"));
        if (ModuleFinder.ofSystem().find("jdk.incubator.vector").isPresent()) {
            flags.add("--add-modules=jdk.incubator.vector");
        }
        return flags;
    }

    /** Solves a problem within the limits. Whatever the solver does, there is an outcome. */
    public Outcome solve(Problem problem, @Nullable Path traceFile) throws InterruptedException {
        Solver chosen = registry.get(solver.id());
        Optional<String> obstacle =
                chosen.refusal(problem).map(Answer::message).or(() -> chosen.unavailable(registry.optionsOf(solver)));
        if (obstacle.isPresent()) {
            return new Outcome(Measurement.failure(Status.UNSUPPORTED, obstacle.get()), "");
        }
        Measurement measurement;
        boolean healthy = false;
        try {
            WorkerProcess running = process == null ? start() : process;
            running.send(new Request.Solve(
                    problem,
                    traceFile == null ? null : traceFile.toAbsolutePath().toString()));
            Reply reply = running.await(Math.max(LEAST_SETUP_SECONDS, limits.timeSeconds()), "set-up");
            if (reply.kind() == Reply.Kind.SOLVING) {
                reply = running.await(
                        limits.timeSeconds() + Math.max(LEAST_GRACE_SECONDS, GRACE_SHARE * limits.timeSeconds()),
                        "solving");
            }
            measurement = withinTime(requireNonNull(reply.measurement()));
            healthy = measurement.seconds() != null;
        } catch (WorkerProcess.LostException e) {
            measurement = e.measurement();
        }
        String log = startupLog + (process == null ? "" : process.takeLog());
        startupLog = "";
        if (!healthy) {
            log += measurement.answer().message() + "\n";
            close();
        }
        return new Outcome(measurement, log);
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
            process = null;
        }
    }

    private WorkerProcess start() throws WorkerProcess.LostException, InterruptedException {
        WorkerProcess fresh = new WorkerProcess(limits, registry.plugins());
        process = fresh;
        fresh.send(new Request.Start(solver, limits, warmUpSeconds));
        try {
            fresh.await(START_SECONDS + 2 * warmUpSeconds, "starting");
        } catch (WorkerProcess.LostException e) {
            if (warmUpSeconds == 0) {
                throw e;
            }
            // A solver that fails on the warm-up's problems may still solve the experiment's.
            startupLog = fresh.takeLog() + WARNING + solver.label() + " failed in its warm-up (" + e.getMessage()
                    + "), so it is timed cold\n";
            warmUpSeconds = 0;
            close();
            return start();
        }
        startupLog += fresh.takeLog()
                .lines()
                .filter(line -> line.startsWith(WARNING))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        return fresh;
    }

    /** An answer that comes after the limit is not counted, so that overrunning gains a solver nothing. */
    private Measurement withinTime(Measurement measured) {
        if (measured.seconds() == null
                || measured.seconds() <= limits.timeSeconds()
                || !measured.answer().status().isClaim()) {
            return measured;
        }
        Answer late = Answer.of(Status.TIME_LIMIT)
                .withEffort(measured.answer().effort())
                .withMessage("the answer came after the time limit");
        return new Measurement(
                late,
                measured.seconds(),
                measured.setupSeconds(),
                measured.peakMemoryBytes(),
                measured.calibrationSeconds());
    }
}
