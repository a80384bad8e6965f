package org.lpbench.peers.ortools;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.api.Answer;
import org.lpbench.api.Execution;
import org.lpbench.api.IterationListener;
import org.lpbench.api.NamedSolver;
import org.lpbench.api.Option;
import org.lpbench.api.Options;
import org.lpbench.api.Settings;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Status;
import org.lpbench.peers.NativeLoading;
import org.lpbench.problems.Problem;
import org.lpbench.problems.Sense;
import org.lpbench.problems.SparseMatrix;

/** A solver behind OR-Tools' {@code MPSolver}, which knows it by the same name. Both run on one thread. */
abstract class OrToolsSolver extends NamedSolver {
    private static final Option ALGORITHM =
            Option.choice("algorithm", List.of("default", "dual", "primal"), "which simplex method");
    private static final Option PRESOLVE = Option.flag("presolve", true, "the solver's own presolve");

    OrToolsSolver(String id, String description) {
        super(id, description);
    }

    @Override
    public final List<Option> options() {
        return List.of(ALGORITHM, PRESOLVE);
    }

    @Override
    public final String version(Options options) {
        MPSolver solver = create();
        try {
            return solver.solverVersion() + " in OR-Tools " + OrToolsVersion.getVersionString();
        } finally {
            solver.delete();
        }
    }

    @Override
    public final Optional<String> unavailable(Options options) {
        return NativeLoading.failureOf("OR-Tools", () -> create().delete());
    }

    @Override
    public final SolveTask prepare(Problem problem, Settings settings) {
        return new Task(create(), problem, settings);
    }

    @Override
    public final Execution execution() {
        return Execution.NATIVE;
    }

    private MPSolver create() {
        Loader.loadNativeLibraries();
        return requireNonNull(
                MPSolver.createSolver(id().toUpperCase(Locale.ROOT)), "this OR-Tools was built without " + id());
    }

    private static final class Task implements SolveTask {
        private final MPSolver solver;
        private final MPSolverParameters parameters = new MPSolverParameters();
        private final MPVariable[] columns;
        private final MPConstraint[] rows;
        private final double timeLimit;

        Task(MPSolver solver, Problem problem, Settings settings) {
            this.solver = solver;
            rows = IntStream.range(0, problem.rows())
                    .mapToObj(i -> solver.makeConstraint(problem.rowLower(i), problem.rowUpper(i)))
                    .toArray(MPConstraint[]::new);
            columns = IntStream.range(0, problem.columns())
                    .mapToObj(j -> solver.makeNumVar(problem.columnLower(j), problem.columnUpper(j), ""))
                    .toArray(MPVariable[]::new);
            // CLP's wrapper fails on a model with no rows, so such a model gets one that binds nothing.
            if (rows.length == 0 && columns.length > 0) {
                solver.makeConstraint().setCoefficient(columns[0], 1);
            }
            SparseMatrix a = problem.matrix();
            for (int j = 0; j < columns.length; j++) {
                solver.objective().setCoefficient(columns[j], problem.cost(j));
                for (int k = a.start(j); k < a.end(j); k++) {
                    rows[a.row(k)].setCoefficient(columns[j], a.value(k));
                }
            }
            solver.objective().setOptimizationDirection(problem.sense() == Sense.MAXIMIZE);
            timeLimit = settings.timeLimitSeconds();
            solver.setTimeLimit((long) Math.ceil(1000 * Math.min(timeLimit, 1e8)));
            configure(settings.options());
        }

        private void configure(Options options) {
            if (!options.is(ALGORITHM, "default")) {
                parameters.setIntegerParam(
                        MPSolverParameters.IntegerParam.LP_ALGORITHM,
                        MPSolverParameters.LpAlgorithmValues.valueOf(
                                        options.text(ALGORITHM).toUpperCase(Locale.ROOT))
                                .swigValue());
            }
            if (!options.flag(PRESOLVE)) {
                parameters.setIntegerParam(
                        MPSolverParameters.IntegerParam.PRESOLVE,
                        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            }
        }

        @Override
        public Answer run(IterationListener listener) {
            long startedAt = System.nanoTime();
            MPSolver.ResultStatus status = solver.solve(parameters);
            boolean late = (System.nanoTime() - startedAt) / 1e9 >= 0.9 * timeLimit;
            Answer answer = switch (status) {
                case OPTIMAL ->
                    Answer.optimal(
                            Stream.of(columns)
                                    .mapToDouble(MPVariable::solutionValue)
                                    .toArray(),
                            Stream.of(rows).mapToDouble(MPConstraint::dualValue).toArray());
                // MPSolver reports "infeasible or unbounded" as infeasible, and a ray without a feasible point as
                // unbounded.
                case INFEASIBLE, UNBOUNDED ->
                    Answer.of(Status.INFEASIBLE_OR_UNBOUNDED).withMessage("OR-Tools says " + status);
                default ->
                    late
                            ? Answer.of(Status.TIME_LIMIT)
                            : Answer.of(Status.NUMERICAL_ERROR).withMessage("OR-Tools says " + status);
            };
            return solver.iterations() < 0 ? answer : answer.withIterations(solver.iterations());
        }

        @Override
        public void close() {
            parameters.delete();
            solver.delete();
        }
    }
}
