package org.lpbench.solvers.internal.simplex;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Basis;
import org.lpbench.api.Effort;
import org.lpbench.api.IterationListener;
import org.lpbench.api.Status;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.Phase;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.presolve.Presolve;

/** One solve by the simplex method: presolve, the pivots, postsolve, and the conclusion on the original program. */
public final class SimplexDriver {
    /** Presolve that removes less than this share does not repay a second set-up and factorisation. */
    private static final double WORTHWHILE_REDUCTION = 0.01;

    private final Program program;
    private final Algorithm algorithm;
    private final boolean crashes;
    private final SolveContext context;
    private final PivotBudget budget;
    private final PivotTrace trace;
    private @Nullable PivotWatcher watcher;
    private boolean doubtful;

    public SimplexDriver(
            Program program,
            Algorithm algorithm,
            boolean crashes,
            long pivotLimit,
            SolveContext context,
            IterationListener listener) {
        this.program = program;
        this.algorithm = algorithm;
        this.crashes = crashes;
        this.context = context;
        budget = new PivotBudget(context, pivotLimit);
        trace = new PivotTrace(program, context.sense(), listener);
    }

    /** Solves from no basis. */
    public Answer solve(boolean presolved) {
        return answer(() -> presolved ? solveReduced(presolve()) : solveCold(program, null));
    }

    /** Solves from no basis, with a presolve that may have been done. A watcher hears of the search, but not of the clean-up. */
    public Answer solveWatched(@Nullable Presolve done, PivotWatcher searchWatcher) {
        watcher = searchWatcher;
        return answer(() -> solveReduced(done == null ? presolve() : done));
    }

    /** Solves from a basis, with no presolve. If that gives no optimum and no full proof, it starts again from no basis. */
    public Answer solveFrom(Basis start, boolean presolved) {
        Answer warm = answer(() -> {
            Simplex simplex = at(start);
            simplex.evaluate();
            trace.follow(simplex, null);
            return simplex;
        });
        if (!doubtful) {
            return warm;
        }
        Answer cold = solve(presolved);
        String note = "the warm start failed, so the solve began again";
        return cold.status().isClaim() || !warm.status().isClaim()
                ? cold.withMessage(cold.message().isEmpty() ? note : note + "; " + cold.message())
                : warm.withEffort(cold.effort());
    }

    private Presolve presolve() {
        Phase previous = context.enter(Phase.PRESOLVE);
        Presolve presolve = Presolve.forSimplex(program, context.team());
        context.enter(previous);
        return presolve;
    }

    private Simplex solveReduced(Presolve presolve) {
        if (size(presolve.reduced()) > (1 - WORTHWHILE_REDUCTION) * size(program)) {
            return solveCold(program, null);
        }
        Simplex reduced = solveCold(presolve.reduced(), presolve);
        Simplex whole = at(presolve.restoreVertex(
                Bases.of(reduced.tableau()),
                reduced.x(),
                reduced.y(),
                new double[program.columns()],
                new double[program.rows()]));
        trace.follow(whole, null);
        return whole;
    }

    private static long size(Program program) {
        return (long) program.rows() + program.columns();
    }

    private Simplex solveCold(Program current, @Nullable Presolve wayBack) {
        double[] modelCosts = wayBack == null ? current.c() : wayBack.originalCosts();
        Simplex simplex = new Simplex(new Tableau(ComputationalForm.of(current, modelCosts), budget));
        if (crashes) {
            simplex.crash(algorithm);
        } else {
            simplex.evaluate();
        }
        trace.follow(simplex, wayBack);
        if (watcher != null) {
            budget.meter(new PivotMeter(simplex.tableau(), watcher));
        }
        simplex.solveCold(algorithm);
        budget.meter(() -> {});
        context.team().stopIfCancelled();
        return simplex;
    }

    private Simplex at(Basis basis) {
        return new Simplex(Bases.tableau(ComputationalForm.of(program), budget, basis));
    }

    private Answer answer(Supplier<Simplex> search) {
        Answer answer;
        try {
            if (program.hasCrossedBounds()) {
                answer = Answer.of(Status.INFEASIBLE).withMessage("a lower bound exceeds its upper bound");
            } else {
                budget.allowAll();
                context.enter(Phase.OTHER);
                Simplex simplex = search.get();
                context.enter(Phase.TERMINATION);
                Conclusion conclusion = new Conclusion(program, simplex);
                answer = conclusion.reach(algorithm);
                doubtful = answer.status() == Status.NUMERICAL_ERROR || conclusion.isLastResort();
                trace.finish(simplex);
            }
        } catch (Capacity.ExceededException e) {
            answer = Answer.of(Status.MEMORY_LIMIT).withMessage(String.valueOf(e.getMessage()));
        }
        if (answer.y() != null) {
            Vectors.scale(context.sense(), answer.y());
        }
        return answer.withEffort(new Effort(budget.pivots(), null, null, context.phaseSeconds())
                .withFactorizations(context.factorizations()));
    }
}
