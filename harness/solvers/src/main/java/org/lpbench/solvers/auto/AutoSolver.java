package org.lpbench.solvers.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Effort;
import org.lpbench.api.IterationListener;
import org.lpbench.api.NamedSolver;
import org.lpbench.api.Option;
import org.lpbench.api.Options;
import org.lpbench.api.Settings;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemKind;
import org.lpbench.problems.Sense;
import org.lpbench.solvers.core.Phase;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.internal.simplex.Algorithm;
import org.lpbench.solvers.internal.simplex.PivotWatcher;
import org.lpbench.solvers.internal.simplex.SimplexDriver;
import org.lpbench.solvers.ipm.IpmSolver;
import org.lpbench.solvers.presolve.Presolve;

/**
 * The solver {@code auto}, for users who only want the answer: {@code ipm} against as many pivots
 * of {@code simplex} as show promise. On several threads the winner can change from run to run, and the answer with it.
 */
public final class AutoSolver extends NamedSolver {
    private static final Option ITERATION_LIMIT = Option.count(
            "max_iterations", 1_000_000_000, 0, "pivots, or interior-point iterations, after which to give up");

    /** With rows times entries below this, the pivots take about a millisecond, which does not repay a race. */
    private static final double TINY = 2.5e5;

    private static final IpmSolver IPM = new IpmSolver();

    public AutoSolver() {
        super("auto", "Simplex, ipm or both at once, by predicted cost and the threads allowed");
    }

    @Override
    public List<Option> options() {
        return List.of(ITERATION_LIMIT);
    }

    @Override
    public ProblemKind widestKind() {
        return ProblemKind.QUADRATIC;
    }

    @Override
    public SolveTask prepare(Problem problem, Settings settings) {
        long limit = settings.options().count(ITERATION_LIMIT);
        Map<String, String> given = Map.of(ITERATION_LIMIT.name(), Long.toString(limit));
        boolean limited = !settings.options().is(ITERATION_LIMIT, ITERATION_LIMIT.defaultValue());
        Settings forIpm = new Settings(
                settings.timeLimitSeconds(), settings.threads(), Options.of(IPM, limited ? given : Map.of()));
        if (problem.kind() != ProblemKind.LINEAR) {
            return listener -> credited("ipm", IPM.prepare(problem, forIpm).run(listener));
        }
        return listener -> {
            try (SolveContext context = new SolveContext(forIpm, problem.sense())) {
                context.enter(Phase.PRESOLVE);
                Program program = Program.of(problem);
                Presolve presolve = settings.threads() > 1 || isTiny(program) || program.hasCrossedBounds()
                        ? null
                        : Presolve.of(program, context.team());
                Map<String, Double> shared = context.phaseSeconds();
                return withPhases(
                        shared,
                        new Entrants(program, presolve, problem.sense(), forIpm, limit, context).solve(listener));
            }
        };
    }

    private static boolean isTiny(Program program) {
        return (double) program.rows() * program.a().nonzeros() < TINY;
    }

    private static Answer credited(String solver, Answer answer) {
        String credit = (answer.status().isClaim() ? "finished by " : "ended by ") + solver;
        return answer.withMessage(answer.message().isEmpty() ? credit : credit + "; " + answer.message());
    }

    private static Answer withPhases(Map<String, Double> shared, Answer answer) {
        Effort effort = answer.effort();
        Map<String, Double> phases = new LinkedHashMap<>(shared);
        effort.phaseSeconds().forEach((phase, seconds) -> phases.merge(phase, seconds, Double::sum));
        return answer.withEffort(new Effort(
                effort.iterations(),
                null,
                null,
                phases,
                effort.crossoverPivots(),
                effort.factorizations(),
                null,
                null));
    }

    /**
     * The two solvers on an LP, with the clock that both run against.
     *
     * @param presolve the presolve that they share to save a single thread's time, or null if each does the one that suits it
     */
    private record Entrants(
            Program program,
            @Nullable Presolve presolve,
            Sense sense,
            Settings settings,
            long pivotLimit,
            SolveContext clock) {

        Answer solve(IterationListener listener) {
            if (!isTiny(presolve == null ? program : presolve.reduced()) && !program.hasCrossedBounds()) {
                return race(listener);
            }
            Answer answer = simplex(new AtomicBoolean(), (spent, ahead) -> {}, listener);
            if (answer.status() != Status.NUMERICAL_ERROR && answer.status() != Status.MEMORY_LIMIT) {
                return answer;
            }
            try (SolveContext context = context(settings.threads(), new AtomicBoolean())) {
                return ipm(context, IterationListener.NONE);
            }
        }

        private Answer simplex(AtomicBoolean cancelled, PivotWatcher watcher, IterationListener listener) {
            try (SolveContext context = context(1, cancelled)) {
                return credited(
                        "simplex",
                        new SimplexDriver(program, Algorithm.DUAL, true, pivotLimit, context, listener)
                                .solveWatched(presolve == null ? null : presolve.copy(), watcher));
            }
        }

        private Answer ipm(SolveContext context, IterationListener listener) {
            return credited("ipm", IPM.solvePresolved(program, presolve, context, listener));
        }

        /** Two traces at once could not be told apart, so a race reports only the interior-point iterations. */
        private Answer race(IterationListener listener) {
            AtomicBoolean over = new AtomicBoolean();
            try (SolveContext context = context(settings.threads(), over)) {
                Race race = new Race(over, context.team());
                context.watchWork(race::beforeIteration);
                return race.run(
                        () -> ipm(context, listener), () -> simplex(over, race::afterPivot, IterationListener.NONE));
            }
        }

        private SolveContext context(int threads, AtomicBoolean cancelled) {
            return new SolveContext(settings.withThreads(threads).withTimeLimit(clock.secondsLeft()), sense, cancelled);
        }
    }
}
