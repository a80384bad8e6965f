package org.lpbench.solvers.ipm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.IterationListener;
import org.lpbench.api.Option;
import org.lpbench.problems.ProblemKind;
import org.lpbench.solvers.core.IterativeSolver;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.presolve.Presolve;

/**
 * The solver {@code ipm}, for users with a linear or convex quadratic program. {@code new IpmSolver().solve(problem)}
 * solves one with the defaults, and docs/ipm.md describes the method and its options.
 */
public final class IpmSolver extends IterativeSolver {
    static final Option PRESOLVE = Option.flag("presolve", true, "reduce the problem first");
    static final Option SCALING = Option.flag("scaling", true, "equilibrate the rows and columns");
    static final Option FORM =
            Option.choice("form", List.of("auto", "primal", "dual"), "whether an LP or its dual is solved");
    static final Option NEWTON = Option.choice(
            "newton", List.of("auto", "normal", "augmented", "cg", "pivoted"), "how the Newton system is solved");
    static final Option CORRECTORS = Option.count(
                    "correctors", 0, 0, "the most centrality correctors in an iteration; by default, as many as pay")
            .optional();
    static final Option CROSSOVER = Option.choice(
            "crossover",
            List.of("auto", "true", "false"),
            "whether pivots take an LP's answer to a vertex; auto does so only if the iterations fall short");

    public IpmSolver() {
        super(
                "ipm",
                "The production solver: presolve, multiple correctors, and the cheapest of several Newton back ends",
                1000,
                List.of(PRESOLVE, SCALING, FORM, NEWTON, CORRECTORS, CROSSOVER),
                Attempt.FIRST);
    }

    @Override
    public ProblemKind widestKind() {
        return ProblemKind.QUADRATIC;
    }

    /** Solves a program, whose presolve may have been done. This serves {@code auto}, and is not meant for users. */
    public Answer solvePresolved(
            Program program, @Nullable Presolve presolve, SolveContext context, IterationListener listener) {
        return drive(program, presolve == null ? Attempt.FIRST : new PresolvedAttempt(presolve), context, listener);
    }
}
