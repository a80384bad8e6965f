package org.lpbench.solvers.hypercube;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.barrier.BoxPoint;
import org.lpbench.solvers.barrier.BoxedProgram;
import org.lpbench.solvers.barrier.Centering;
import org.lpbench.solvers.core.LineSearch;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.newton.NewtonSystem;
import org.lpbench.solvers.newton.RefinedSystem;

/**
 * Projected Newton steps on {@code c'x / mu + B(t)}, where {@code t = (x - lower) / width} lies in the unit cube and
 * {@code B(t) = sum (2t - 1) ln(t / (1 - t))} has the Hessian {@code diag 1 / (t (1 - t))^2}.
 */
final class HypercubeCentering implements Centering {
    /** How long the step back to {@code Ax = b} may be, in the Hessian's norm, so that it leaves the point centred. */
    private static final double LONGEST_CORRECTION = 0.02;

    private final BoxedProgram box;
    private final NewtonSystem system;
    private final BoxPoint point;
    private final double[] y;
    /** {@code c - A'y}, updated rather than recomputed within one mu, so that its rounding is not a moving target. */
    private final double[] reducedCost;

    private final double[] h;
    private final double[] gradient;
    private final double[] f;
    private final double[] g;
    private final double[] p;
    private final double[] dy;
    private double squaredDecrement;

    private HypercubeCentering(BoxedProgram box, NewtonSystem system) {
        this.box = box;
        this.system = system;
        point = new BoxPoint(box);
        reducedCost = box.c().clone();
        h = new double[size()];
        gradient = new double[size()];
        f = new double[size()];
        p = new double[size()];
        y = new double[box.b().length];
        g = new double[y.length];
        dy = new double[y.length];
        factor();
    }

    static HypercubeCentering start(Program program, SolveContext context) {
        BoxedProgram box = BoxedProgram.of(program);
        return new HypercubeCentering(box, RefinedSystem.normalEquations(box.a(), context));
    }

    /** At the centre the decrement is at most {@code ||Wc|| / (4 mu)}. */
    @Override
    public double initialMu() {
        return box.pull();
    }

    @Override
    public int size() {
        return reducedCost.length;
    }

    @Override
    public double aim(double mu) {
        Arrays.setAll(f, j -> reducedCost[j] / mu + gradient[j]);
        Arrays.fill(g, 0);
        system.solve(f, g, p, dy);
        Vectors.add(mu, dy, y);
        box.a().addTransposedProduct(-mu, dy, reducedCost);
        squaredDecrement = squaredLength(p);
        return Math.sqrt(squaredDecrement);
    }

    @Override
    public double advance(double mu) {
        double limit = POSITIVE_INFINITY;
        for (int j = 0; j < p.length; j++) {
            limit = Math.min(limit, (p[j] < 0 ? point.below(j) : point.above(j)) / Math.abs(p[j]));
        }
        double step = LineSearch.minimize(this::slope, limit);
        point.move(step, p);
        factor();
        return step;
    }

    /** The slope at the point is minus the squared decrement, so the large objective term need not be summed. */
    private double slope(double step) {
        double slope = -squaredDecrement;
        for (int j = 0; j < p.length; j++) {
            slope += p[j] * (derivative(point.below(j) + step * p[j], point.above(j) - step * p[j]) - gradient[j]);
        }
        return slope;
    }

    /** dB/dx, from the distances to the two bounds. */
    private static double derivative(double below, double above) {
        return 2 * Math.log(below / above) / (below + above) + 1 / above - 1 / below;
    }

    private void factor() {
        for (int j = 0; j < h.length; j++) {
            double root = 1 / point.below(j) + 1 / point.above(j);
            h[j] = root * root;
            gradient[j] = derivative(point.below(j), point.above(j));
        }
        system.update(h);
    }

    /** Steps with {@code Ap = 0} drift off {@code Ax = b}, so the residual is carried and removed here. */
    @Override
    public void refresh() {
        point.reconcile();
        point.residual(g);
        Arrays.fill(f, 0);
        system.solve(f, g, p, dy);
        point.move(Math.min(1, LONGEST_CORRECTION / Math.sqrt(squaredLength(p))), p);
        Arrays.setAll(gradient, j -> derivative(point.below(j), point.above(j)));
        Vectors.copy(box.c(), reducedCost);
        box.a().addTransposedProduct(-1, y, reducedCost);
    }

    private double squaredLength(double[] step) {
        double sum = 0;
        for (int j = 0; j < step.length; j++) {
            sum += h[j] * step[j] * step[j];
        }
        return sum;
    }

    @Override
    public double merit(double mu) {
        return Vectors.dot(box.c(), point.x()) / mu
                + IntStream.range(0, size())
                        .mapToDouble(j -> (point.below(j) - point.above(j))
                                / box.width(j)
                                * Math.log(point.below(j) / point.above(j)))
                        .sum();
    }

    @Override
    public Optional<Centering> widened() {
        return box.widened(point).map(wider -> new HypercubeCentering(wider, system));
    }

    @Override
    public void estimate(double[] programX, double[] programY) {
        box.restore(point, y, programX, programY);
    }

    @Override
    public boolean suggestRays(double[] direction, double[] multipliers) {
        return box.suggestRays(point, y, direction, multipliers);
    }
}
