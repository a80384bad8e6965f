package org.lpbench.solvers.karmarkar;

import java.util.Map;
import org.lpbench.solvers.core.Breakdown;
import org.lpbench.solvers.core.LineSearch;
import org.lpbench.solvers.core.Method;
import org.lpbench.solvers.core.Progress;

/**
 * Maps the point to the centre of the simplex, projects the cost on the null space of {@code [AD; e']}, steps against
 * it, and maps back. The simplex is scaled so that its centre is all ones.
 *
 * <p>Vera de Serio's account divides by {@code c'Dz} in the inverse map, where {@code e'Dz} is meant. It also misprints
 * the artificial column of {@link CombinedReduction}.
 */
final class Karmarkar implements Method {
    /** Below this share of its first value, the canonical objective is rounding. */
    private static final double LEAST_OBJECTIVE = 1e-24;
    /** Stopping at this share of the way to the boundary, or to a zero objective, keeps the point interior. */
    private static final double BOUNDARY_FRACTION = 0.999;

    private final Reduction reduction;
    private final Metric metric;
    private final boolean search;
    /** The fixed step: alpha times the radius of the simplex's inscribed sphere. */
    private final double beta;
    /** The fall of the potential that the theorem guarantees for each step. */
    private final double delta;

    private final double initialObjective;
    private double step = Double.NaN;
    /** {@code n ln(c'x) - sum ln x}, less its value at the start. */
    private double potential;

    Karmarkar(Reduction reduction, Metric metric, double alpha, boolean search) {
        this.reduction = reduction;
        this.metric = metric;
        this.search = search;
        int n = reduction.dimension();
        beta = alpha * Math.sqrt(n / (n - 1.0));
        delta = metric.guaranteedFall(alpha, beta);
        initialObjective = reduction.objective();
    }

    @Override
    public void step() {
        if (!(reduction.objective() > LEAST_OBJECTIVE * Math.abs(initialObjective))) {
            throw new Breakdown("the canonical objective is no longer positive");
        }
        Direction direction = metric.steepestDescent();

        double limit = BOUNDARY_FRACTION * direction.stepToBoundary();
        step = Math.min(search ? LineSearch.minimize(direction::potentialSlope, limit) : beta, limit);

        double change = direction.potentialChange(step);
        if (!(change <= -delta && direction.homogenizer(step) > 0)) {
            throw new Breakdown(
                    "the potential fell by less than its guarantee: the canonical optimum is not 0, or rounding has taken over");
        }
        potential += change;
        reduction.move(direction.mapBack(step));
        metric.follow(direction, step);
    }

    @Override
    public void estimate(double[] x, double[] y) {
        reduction.estimate(x, y);
    }

    @Override
    public boolean suggestRays(double[] ray, double[] multipliers) {
        return reduction.suggestRays(ray, multipliers);
    }

    /** In place of mu, the share of the canonical objective that is left. */
    @Override
    public Progress progress() {
        return new Progress(0, reduction.objective() / initialObjective, step, Double.NaN, Double.NaN, potential);
    }

    /** The steps that the same fall of the potential could take at the guaranteed rate, if alpha guarantees any. */
    @Override
    public double iterationBound() {
        return delta > 0 ? Math.ceil(-potential / delta) : Double.NaN;
    }

    @Override
    public Map<String, Long> counters() {
        return metric.counters();
    }

    @Override
    public String remark() {
        return metric.remark();
    }
}
