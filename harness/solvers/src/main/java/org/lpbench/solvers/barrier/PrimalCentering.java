package org.lpbench.solvers.barrier;

import java.util.Optional;
import org.lpbench.solvers.core.LineSearch;
import org.lpbench.solvers.core.SolveContext;

/**
 * Newton steps on {@code objective / mu + barrier} that stay within a boxed program's equations. It is shared by the
 * barrier solvers, and is not meant for users.
 *
 * <p>The distances to both bounds are stored, because x alone loses them near a bound.
 */
public final class PrimalCentering implements Centering {
    /** How long the step back to the equations may be, in the Hessian's norm, so that it leaves the point centred. */
    private static final double LONGEST_CORRECTION = 0.02;

    private final BoxedProgram box;
    private final BoxPoint point;
    private final BarrierFunction function;
    private final ProjectedNewton newton;
    private final double initialMu;
    private ProjectedNewton.Direction direction;

    private PrimalCentering(BarrierFunction function, double givenMu) {
        this.function = function;
        box = function.box();
        point = function.point();
        newton = new ProjectedNewton(function);
        initialMu = Double.isNaN(givenMu) ? function.centralMu() : givenMu;
        direction = new ProjectedNewton.Direction(new double[box.c().length], 0);
    }

    /** Starts at the box's own start, with the given mu, or with NaN one that suits that point. */
    public static Centering start(BoxedProgram box, BoundBarrier barrier, double mu, SolveContext context) {
        NonlinearTerms nonlinear = new NonlinearTerms(box, barrier, context);
        return new PrimalCentering(new BarrierFunction(box, new BoxPoint(box), barrier, nonlinear), mu);
    }

    @Override
    public double initialMu() {
        return initialMu;
    }

    @Override
    public int size() {
        return box.c().length;
    }

    @Override
    public double aim(double mu) {
        direction = newton.direction(mu);
        return direction.length();
    }

    @Override
    public double advance(double mu) {
        double[] p = direction.p();
        double step = LineSearch.minimize(function.slopeAlong(direction, mu), point.stepToBoundary(p));
        function.nonlinear().move(point, step, p);
        newton.factor(mu);
        return step;
    }

    /** Steps with {@code Ap = 0} drift off {@code Ax = b}, so the residual is removed here. */
    @Override
    public void refresh() {
        point.reconcile();
        ProjectedNewton.Direction correction = newton.towardsFeasibility();
        point.move(
                correction.length() > LONGEST_CORRECTION ? LONGEST_CORRECTION / correction.length() : 1,
                correction.p());
        newton.recomputeReducedCost();
    }

    @Override
    public double merit(double mu) {
        return function.value(mu);
    }

    @Override
    public Optional<Centering> widened() {
        return box.widened(point).map(wider -> new PrimalCentering(function.on(wider), Double.NaN));
    }

    @Override
    public void estimate(double[] programX, double[] programY) {
        box.restore(point, newton.y(), programX, programY);
    }

    @Override
    public boolean suggestRays(double[] ray, double[] multipliers) {
        return box.suggestRays(point, newton.y(), ray, multipliers);
    }
}
