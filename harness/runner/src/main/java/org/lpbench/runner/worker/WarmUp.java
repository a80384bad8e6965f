package org.lpbench.runner.worker;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.lpbench.api.Settings;
import org.lpbench.api.Solver;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.problems.source.ProblemSources;

/** Solves small generated problems until the JIT compiler falls quiet or the time is up. */
final class WarmUp {
    private static final List<String> PROBLEMS = List.of(
            "planted:n=60",
            "qcqp:n=40",
            "symmetric:n=400",
            "planted:n=600",
            "triangular:n=1200",
            "planted:n=4000",
            "symmetric:n=2000",
            "triangular:n=4000");
    private static final double QUIET_SHARE = 0.03;
    private static final double SHORTEST_ROUND = 0.25;

    private WarmUp() {}

    static void run(Solver solver, Settings settings, double seconds) throws InterruptedException {
        if (seconds <= 0) {
            return;
        }
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        boolean observable = compiler != null && compiler.isCompilationTimeMonitoringSupported();
        List<Problem> problems = new ArrayList<>(PROBLEMS.stream()
                .map(name -> ProblemSources.one(name).load().problem())
                .toList());
        double end = now() + seconds;
        while (now() < end && !problems.isEmpty()) {
            double roundStart = now();
            long compiledBefore = observable ? compiler.getTotalCompilationTime() : 0;
            while (now() - roundStart < SHORTEST_ROUND && !problems.isEmpty()) {
                solveEach(solver, settings.withTimeLimit(seconds / 4), problems, end);
            }
            // On a small machine the solver's threads would starve the compiler.
            Quiet.await(Math.min(0.2 * seconds, end - now()));
            if (observable
                    && (compiler.getTotalCompilationTime() - compiledBefore) / 1e3
                            < QUIET_SHARE * (now() - roundStart)) {
                return;
            }
        }
    }

    /** One small solve, which is enough to load a native library and its bindings. */
    static void touch(Solver solver, Settings settings) {
        solver.solve(ProblemSources.one(PROBLEMS.get(0)).load().problem(), settings.withTimeLimit(1));
    }

    /** Solves the problems from the smallest up. One that is too slow is dropped, with all after it. */
    private static void solveEach(Solver solver, Settings settings, List<Problem> problems, double end) {
        for (int p = 0; p < problems.size(); p++) {
            if (now() >= end || solver.solve(problems.get(p), settings).status() == Status.TIME_LIMIT) {
                problems.subList(p, problems.size()).clear();
            }
        }
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }
}
