package org.lpbench.solvers.ipm;

import java.util.List;
import java.util.Locale;
import org.lpbench.api.Answer;
import org.lpbench.api.Options;
import org.lpbench.solvers.core.Breakdown;
import org.lpbench.solvers.core.Method;
import org.lpbench.solvers.core.Phase;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.BoundedForm;
import org.lpbench.solvers.form.DualForm;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.Scaling;
import org.lpbench.solvers.internal.simplex.Crossover;
import org.lpbench.solvers.newton.AdaptiveSystem;
import org.lpbench.solvers.newton.DualChoice;
import org.lpbench.solvers.newton.Regularization;
import org.lpbench.solvers.presolve.Presolve;

/**
 * Sets up {@link InteriorPoint} on a program: presolve, the dual if that is cheaper, then scaling. Whether a degenerate
 * problem keeps its accuracy depends on what presolve merges and on the pivots, so the attempts after a breakdown change
 * just those. None overrides an option that the user has changed.
 *
 * <p>There are up to three further attempts: without presolve, with the augmented system, and with fixed
 * regularisation. A QP of moderate size gets a fourth, which factors the augmented system by LU with pivoting. That is
 * slower but does not square the condition number, as the control of an unstable plant can need. These attempts let the
 * point grow much farther than the first does.
 */
enum Attempt implements Method.Factory {
    FIRST(0.1),
    UNREDUCED(1e-4),
    AUGMENTED(1e-3),
    /** For multipliers that grow only because the program has no interior, which the regularisation should not follow. */
    STEADY(0.1),
    /** For a QP that is too ill-conditioned for a symmetric factor. An LP has the crossover for that. */
    PIVOTED(0);

    /** An LU factor's fill cannot be foreseen, so it is not tried unasked on more rows and columns than this. */
    private static final int LARGEST_PIVOTED = 50_000;

    private final double shareOfBalance;

    /**
     * Refinement removes rounding more easily than a large regularisation, so each attempt stays below the balance. The
     * first one's share was found by trial on badly scaled QPs.
     */
    Attempt(double shareOfBalance) {
        this.shareOfBalance = shareOfBalance;
    }

    Regularization regularization() {
        return Regularization.forRoundoff(shareOfBalance);
    }

    @Override
    public List<Method.Factory> fallbacks() {
        return this == FIRST ? List.of(UNREDUCED, AUGMENTED, STEADY, PIVOTED) : List.of();
    }

    @Override
    public boolean mayCrossOver(Options options) {
        return !options.is(IpmSolver.CROSSOVER, "false");
    }

    @Override
    public boolean mustCrossOver(Options options) {
        return options.flag(IpmSolver.CROSSOVER);
    }

    @Override
    public Answer crossOver(Program program, double[] x, double[] y, SolveContext context) {
        return Crossover.solve(program, x, y, context);
    }

    @Override
    public Method start(Program program, SolveContext context) {
        if (this == PIVOTED && (program.q().nonzeros() == 0 || program.rows() + program.columns() > LARGEST_PIVOTED)) {
            throw new Breakdown("no attempt is left");
        }
        Phase previous = context.enter(Phase.PRESOLVE);
        Method method = presolved(program, context, this::primalOrDual);
        context.enter(previous);
        return method;
    }

    private Method presolved(Program program, SolveContext context, Method.Factory next) {
        Presolve presolve =
                presolves(context.options()) ? Presolve.of(program, context.team()) : Presolve.none(program);
        return reducedBy(presolve, context, next);
    }

    /** The same as {@link #start}, after a presolve that has already been done. */
    Method startAfter(Presolve presolve, SolveContext context) {
        return reducedBy(presolve, context, this::primalOrDual);
    }

    private static Method reducedBy(Presolve presolve, SolveContext context, Method.Factory next) {
        Program reduced = presolve.reduced();
        return new RestatedMethod(reduced, next.start(reduced, context), presolve::restore, presolve::restoreRays);
    }

    private Method primalOrDual(Program program, SolveContext context) {
        if (!dualizes(program, context)) {
            return scaled(program, context);
        }
        DualForm form = new DualForm(program);
        return new RestatedMethod(
                form.dual(), presolved(form.dual(), context, this::scaled), form::restore, form::restore);
    }

    private Method scaled(Program program, SolveContext context) {
        Scaling scaling =
                context.options().flag(IpmSolver.SCALING) ? Scaling.balance(program.a()) : Scaling.none(program.a());
        BoundedForm form = new BoundedForm(program, scaling.withUnits(program));
        context.enter(Phase.OTHER);
        return new InteriorPoint(form, newtonForm(context.options()), this, context);
    }

    private boolean presolves(Options options) {
        return this != UNREDUCED && options.flag(IpmSolver.PRESOLVE);
    }

    private boolean dualizes(Program program, SolveContext context) {
        Options options = context.options();
        return program.q().nonzeros() == 0
                && switch (options.text(IpmSolver.FORM)) {
                    case "dual" -> true;
                    case "primal" -> false;
                    default ->
                        presolves(options)
                                && newtonForm(options) == AdaptiveSystem.Form.AUTO
                                && DualChoice.isCheaper(program.a(), context.team());
                };
    }

    private AdaptiveSystem.Form newtonForm(Options options) {
        AdaptiveSystem.Form given =
                AdaptiveSystem.Form.valueOf(options.text(IpmSolver.NEWTON).toUpperCase(Locale.ROOT));
        if (given != AdaptiveSystem.Form.AUTO) {
            return given;
        }
        return switch (this) {
            case AUGMENTED -> AdaptiveSystem.Form.AUGMENTED;
            case PIVOTED -> AdaptiveSystem.Form.PIVOTED;
            default -> given;
        };
    }
}
