package org.lpbench.runner.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.LongSupplier;
import org.lpbench.api.Answer;
import org.lpbench.api.Execution;
import org.lpbench.api.IterationListener;
import org.lpbench.api.Settings;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Solver;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.store.Json;
import org.lpbench.runner.store.TraceFile;

/** The entry point of a worker JVM. It serves requests from stdin, and dies as soon as stdin closes. */
public final class WorkerMain {
    /** Below the grace that the parent adds to the time limit. */
    private static final double MOST_SETTLE_SECONDS = 0.5;

    private static final int CALIBRATION_WARM_UPS = 10;

    private final String marker;
    private final double settleSeconds;
    private final PrintStream replies = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    private final Calibration calibration = new Calibration();
    private final Solver solver;
    private final Settings settings;

    private WorkerMain(String marker, Request.Start start) {
        this.marker = marker;
        settleSeconds = Math.min(MOST_SETTLE_SECONDS, start.warmUpSeconds());
        SolverRegistry registry = SolverRegistry.load(List.of());
        solver = registry.get(start.solver().id());
        settings = new Settings(
                start.limits().timeSeconds(), start.limits().threads(), registry.optionsOf(start.solver()));
    }

    /** Takes the marker that starts each reply. */
    public static void main(String[] args) {
        BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
        InputStream in = System.in;
        System.setIn(InputStream.nullInputStream());
        new Thread(() -> listen(in, requests), "requests").start();
        try {
            Request.Start start = (Request.Start) requests.take();
            WorkerMain worker = new WorkerMain(args[0], start);
            worker.warmUp(start.warmUpSeconds());
            while (true) {
                worker.serve((Request.Solve) requests.take());
            }
        } catch (Throwable failure) {
            die(failure);
        }
    }

    @SuppressWarnings("BanSerializableRead") // the stream is a pipe from the parent process
    private static void listen(InputStream in, BlockingQueue<Request> requests) {
        try {
            while (true) {
                requests.add((Request) new ObjectInputStream(in).readObject());
            }
        } catch (IOException parentGone) {
            halt(0);
        } catch (Throwable failure) {
            die(failure);
        }
    }

    private static void die(Throwable failure) {
        try {
            failure.printStackTrace();
        } finally {
            halt(1);
        }
    }

    private static void halt(int status) {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Scratch.delete(Path.of(System.getProperty("java.io.tmpdir")));
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }

    private void warmUp(double seconds) throws InterruptedException {
        if (solver.execution() == Execution.JVM) {
            WarmUp.run(solver, settings, seconds);
        } else if (solver.execution() == Execution.NATIVE) {
            WarmUp.touch(solver, settings);
        }
        for (int round = 0; round < CALIBRATION_WARM_UPS; round++) {
            calibration.seconds();
        }
        Quiet.await(settleSeconds);
        send(new Reply(Reply.Kind.READY, null));
    }

    private void serve(Request.Solve request) throws InterruptedException {
        Measurement measurement;
        try {
            measurement = measure(request);
        } catch (OutOfMemoryError e) {
            e.printStackTrace();
            measurement = Measurement.failure(
                    Status.MEMORY_LIMIT,
                    "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        } catch (Exception | Error e) {
            e.printStackTrace();
            measurement = Measurement.failure(Status.CRASHED, e.toString());
        }
        System.gc();
        Quiet.await(settleSeconds);
        send(new Reply(Reply.Kind.FINISHED, measurement));
    }

    private Measurement measure(Request.Solve request) throws IOException {
        Problem problem = request.problem();
        LongSupplier peak = ProcessMemory.watchPeak();
        long preparingAt = System.nanoTime();
        try (SolveTask task = solver.prepare(problem, settings);
                TraceFile trace = request.traceFile() == null
                        ? null
                        : new TraceFile(Path.of(request.traceFile()), problem.columns())) {
            double setupSeconds = (System.nanoTime() - preparingAt) / 1e9;
            send(new Reply(Reply.Kind.SOLVING, null));
            double before = calibration.seconds();
            long startedAt = System.nanoTime();
            Answer answer = requireNonNull(
                    task.run(trace == null ? IterationListener.NONE : trace), "the solver returned no answer");
            double seconds = (System.nanoTime() - startedAt) / 1e9;
            return new Measurement(
                    answer,
                    seconds,
                    setupSeconds,
                    solver.execution() == Execution.PROCESS ? null : peak.getAsLong(),
                    (before + calibration.seconds()) / 2);
        }
    }

    private void send(Reply reply) {
        System.out.flush();
        System.err.flush();
        replies.print(marker + Json.compact(reply) + "\n");
        replies.flush();
    }
}
