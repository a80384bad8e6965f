package org.lpbench.ojalgo;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.lpbench.api.Settings;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Solves ojAlgo's models with one of lpbench's solvers. {@code LpbenchIntegration.ipm().minimise(model)} solves a model
 * as it is written. Of ojAlgo's options only {@code time_abort} applies.
 *
 * <p>ojAlgo can also hand its models over: all of them after {@code
 * ExpressionsBasedModel.addIntegration(LpbenchIntegration.ipm())}, or one with {@code
 * model.minimise(LpbenchIntegration.ipm())}. Its presolve then runs first, and can spoil a model with tiny coefficients.
 *
 * <p>A limit or a breakdown gives the state {@code FAILED}. ojAlgo may print a notice about unknown hardware, which
 * {@code -Dshut.up.ojAlgo=true} turns off.
 */
public final class LpbenchIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    /** ojAlgo's {@code validate} holds a row to 12 digits, which is far tighter than ipm's own default. */
    private static final String IPM_TOLERANCE = "1e-12";

    // The simple name means ojAlgo's own Solver here, which this class inherits.
    private final org.lpbench.api.Solver solver;
    private final Settings settings;

    private LpbenchIntegration(org.lpbench.api.Solver solver, Settings settings) {
        solver.validate(settings.options());
        this.solver = solver;
        this.settings = settings;
    }

    /** The interior-point method, for linear and convex quadratic objectives. Its answer need not be a vertex. */
    public static LpbenchIntegration ipm() {
        return of("ipm", Map.of("tolerance", IPM_TOLERANCE));
    }

    /** The simplex method, for linear programs. */
    public static LpbenchIntegration simplex() {
        return of("simplex", Map.of());
    }

    /**
     * A solver on the class path, with options as on the command line.
     *
     * @throws InputException for an unknown solver or a bad option
     */
    public static LpbenchIntegration of(String id, Map<String, String> options) {
        Map<String, org.lpbench.api.Solver> solvers = new TreeMap<>();
        ServiceLoader.load(org.lpbench.api.Solver.class, LpbenchIntegration.class.getClassLoader())
                .forEach(each -> solvers.put(each.id(), each));
        org.lpbench.api.Solver solver = solvers.get(id);
        if (solver == null) {
            throw InputException.unknown("solver", id, solvers.keySet());
        }
        return of(solver, Settings.of(solver, options));
    }

    /** Any solver with its settings. The shorter of their time limit and the model's applies. */
    public static LpbenchIntegration of(org.lpbench.api.Solver solver, Settings settings) {
        return new LpbenchIntegration(solver, settings);
    }

    /**
     * Minimises the model as it is written, without ojAlgo's presolve, and gives its variables their optimal values.
     *
     * @throws InputException if the model has integer variables, is not convex, or does not suit the solver
     */
    public Optimisation.Result minimise(ExpressionsBasedModel model) {
        return solveAsWritten(model, org.lpbench.problems.Sense.MINIMIZE);
    }

    /** The same as {@link #minimise}, for the maximum. */
    public Optimisation.Result maximise(ExpressionsBasedModel model) {
        return solveAsWritten(model, org.lpbench.problems.Sense.MAXIMIZE);
    }

    private Optimisation.Result solveAsWritten(ExpressionsBasedModel model, org.lpbench.problems.Sense sense) {
        Optimisation.Result result =
                prepare(model, OjAlgoModels.toProblem(model, sense)).solve();
        for (int j = 0; result.getState().isOptimal() && j < model.countVariables(); j++) {
            model.getVariable(j).setValue(result.get(j));
        }
        return result;
    }

    /** Models with integer variables, those that are not convex, and those that this solver refuses stay with ojAlgo. */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        // The nodes of ojAlgo's branch and bound are relaxed, but rely on its own solvers' updates and cuts.
        if (model.getVariables().stream().anyMatch(Variable::isInteger)) {
            return false;
        }
        try {
            return !model.isAnyExpressionQuadratic()
                    || solver.refusal(OjAlgoModels.asBeingSolved(model)).isEmpty();
        } catch (InputException notConvex) {
            return false;
        }
    }

    /**
     * {@inheritDoc}
     *
     * @throws InputException if this integration was forced on a model that it cannot solve
     */
    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        return prepare(model, OjAlgoModels.asBeingSolved(model));
    }

    private Optimisation.Solver prepare(ExpressionsBasedModel model, Problem problem) {
        solver.refusal(problem).ifPresent(refusal -> {
            throw new InputException(refusal.message());
        });
        double seconds = Math.min(settings.timeLimitSeconds(), Math.max(1, model.options.time_abort) / 1e3);
        Results results = new Results(problem, OjAlgoModels.constraints(model));
        return start -> results.of(solver.solve(problem, settings.withTimeLimit(seconds)));
    }
}
