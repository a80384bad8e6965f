package org.lpbench.solvers.ipm;

import org.lpbench.solvers.core.Method;
import org.lpbench.solvers.core.Phase;
import org.lpbench.solvers.core.Progress;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.BoundedForm;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.Scaling;
import org.lpbench.solvers.presolve.Presolve;

/** Presolves and scales a program, runs {@link InteriorPoint} on the result, and answers in the original's terms. */
final class PresolvedMethod implements Method {
    private final Presolve presolve;
    private final BoundedForm form;
    private final InteriorPoint method;
    private final double[] reducedX;
    private final double[] reducedY;

    PresolvedMethod(Program program, SolveContext context) {
        Phase previous = context.enter(Phase.PRESOLVE);
        presolve = context.options().flag(IpmSolver.PRESOLVE)
                ? Presolve.of(program, context.team())
                : Presolve.none(program);
        Program reduced = presolve.reduced();
        Scaling scaling = context.options().flag(IpmSolver.SCALING)
                ? Scaling.equilibrate(reduced.a())
                : Scaling.none(reduced.a());
        form = new BoundedForm(reduced, scaling.withUnits(reduced));
        reducedX = new double[reduced.columns()];
        reducedY = new double[reduced.rows()];
        context.enter(previous);
        method = new InteriorPoint(form, context);
    }

    @Override
    public void step() {
        method.step();
    }

    @Override
    public boolean worthChecking() {
        return method.mayBeOptimal() || method.mayHaveRay();
    }

    @Override
    public void estimate(double[] x, double[] y) {
        form.restorePoint(method.point().x(), reducedX);
        form.restoreDuals(method.point().y(), 1, reducedY);
        presolve.restore(reducedX, reducedY, x, y);
    }

    @Override
    public boolean suggestRays(double[] direction, double[] multipliers) {
        if (!method.mayHaveRay()) {
            return false;
        }
        form.restoreDirection(method.ray().x(), reducedX);
        form.restoreDuals(method.ray().y(), 1, reducedY);
        presolve.restoreRays(reducedX, reducedY, direction, multipliers);
        return true;
    }

    @Override
    public Progress progress() {
        return method.progress();
    }
}
