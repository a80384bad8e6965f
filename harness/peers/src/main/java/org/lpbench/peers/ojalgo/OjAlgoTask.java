package org.lpbench.peers.ojalgo;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.IterationListener;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Status;
import org.lpbench.peers.internal.Stopwatch;
import org.lpbench.problems.Problem;
import org.ojalgo.optimisation.Optimisation;

/**
 * One call of {@code minimise()}, as ojAlgo's users make it.
 *
 * <p>A second solve for the multipliers is made only if the first took under a third of the time limit. The point is
 * always that of the first solve.
 */
final class OjAlgoTask implements SolveTask {
    private final Problem problem;
    private final double timeLimit;
    private final boolean presolve;
    private final Consumer<Optimisation.Options> configuration;
    private final OjAlgoModel model;
    private final Stopwatch timed = new Stopwatch();
    private final Stopwatch untimed = new Stopwatch();

    OjAlgoTask(Problem problem, double timeLimit, boolean presolve, Consumer<Optimisation.Options> configuration) {
        this.problem = problem;
        this.timeLimit = timeLimit;
        this.presolve = presolve;
        this.configuration = configuration;
        model = new OjAlgoModel(problem, options(timeLimit), presolve);
    }

    @Override
    public Answer run(IterationListener listener) {
        Optimisation.Result result = timed.time(model::minimise);
        return untimed.time(() -> answerOf(result).withIterations(model.iterations()));
    }

    @Override
    public double untimedSeconds() {
        return untimed.seconds();
    }

    private Optimisation.Options options(double seconds) {
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = (long) Math.ceil(1000 * seconds);
        options.time_suffice = options.time_abort;
        configuration.accept(options);
        return options;
    }

    private Answer answerOf(Optimisation.Result result) {
        Optimisation.State state = result.getState();
        if (state.isOptimal()) {
            double[] x = IntStream.range(0, problem.columns())
                    .mapToDouble(result::doubleValue)
                    .toArray();
            return Answer.optimal(x, duals(result, x));
        }
        // At its time limit ojAlgo returns whatever state it was in.
        if (timed.seconds() >= timeLimit) {
            return Answer.of(Status.TIME_LIMIT);
        }
        return switch (state) {
            case INFEASIBLE -> Answer.of(Status.INFEASIBLE);
            case UNBOUNDED -> Answer.of(Status.UNBOUNDED);
            default -> Answer.of(Status.NUMERICAL_ERROR).withMessage("ojAlgo ended in the state " + state);
        };
    }

    /**
     * ojAlgo has no dual postsolve, so its multipliers are those of the presolved model. Where they do not fit the
     * original one, a second solve without presolve gives multipliers that do, if there is time for it.
     */
    private double @Nullable [] duals(Optimisation.Result result, double[] x) {
        double[] y = model.duals(result);
        if (!presolve || y == null || Complementarity.holds(problem, x, y)) {
            return y;
        }
        // ojAlgo looks at its clock only between pivots, so the second solve gets half of what is left.
        double allowance = (timeLimit - timed.seconds()) / 2;
        if (allowance < timed.seconds()) {
            return null;
        }
        OjAlgoModel whole = new OjAlgoModel(problem, options(allowance), false);
        try {
            Optimisation.Result second = whole.minimise();
            return second.getState().isOptimal() ? whole.duals(second) : null;
        } catch (RuntimeException | OutOfMemoryError e) {
            // The first solve's answer stands, whatever becomes of the second.
            return null;
        }
    }
}
