package org.lpbench.solvers.karmarkar;

import java.util.Arrays;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.Breakdown;
import org.lpbench.solvers.core.LineSearch;
import org.lpbench.solvers.core.Method;
import org.lpbench.solvers.core.Progress;

/**
 * Maps the point to the centre of the simplex, projects the cost on the null space of {@code [AD; e']}, steps against
 * it, and maps back. The simplex is scaled so that its centre is all ones.
 */
final class Karmarkar implements Method {
    private static final double LEAST_OBJECTIVE = 1e-24;

    private final Reduction reduction;
    private final boolean search;
    private final int n;
    private final double fixedStep;
    private final double guaranteedFall;
    private final double initialObjective;
    private final double[] projectedCost;
    private final double[] projectedOnes;
    private final double[] direction;
    /** The rate at which the canonical objective falls along the direction, as a share of its value. */
    private double objectiveRate;

    private double lastStep = Double.NaN;
    /** {@code n ln(c'x) - sum ln x}, less its value at the start. */
    private double potential;

    Karmarkar(Reduction reduction, double alpha, boolean search) {
        this.reduction = reduction;
        this.search = search;
        n = reduction.size() + (reduction.isHomogenized() ? 1 : 0);
        fixedStep = alpha * Math.sqrt(n / (n - 1.0));
        guaranteedFall = alpha - alpha * alpha / 2 - fixedStep * fixedStep / (1 - fixedStep);
        initialObjective = reduction.objective();
        projectedCost = new double[reduction.size()];
        projectedOnes = new double[reduction.size()];
        direction = new double[n];
    }

    @Override
    public void step() {
        if (!(reduction.objective() > LEAST_OBJECTIVE * Math.abs(initialObjective))) {
            throw new Breakdown("the canonical objective is no longer positive");
        }
        double growth = findDirection();
        double limit =
                Math.min(1 / objectiveRate, -1 / Arrays.stream(direction).min().orElse(0));
        // Stopping just short of a zero objective keeps the point interior.
        lastStep =
                Math.min(search ? LineSearch.minimize(this::potentialSlope, 0.999 * limit) : fixedStep, 0.999 * limit);
        double change = potentialChange(lastStep);
        if (!(change <= -guaranteedFall && 1 + lastStep * growth > 0)) {
            throw new Breakdown(
                    "the potential fell by less than its guarantee: the canonical optimum is not 0, or rounding has taken over");
        }
        potential += change;
        for (int j = 0; j < projectedCost.length; j++) {
            projectedCost[j] = lastStep * (direction[j] - growth) / (1 + lastStep * growth);
        }
        reduction.move(projectedCost);
    }

    /**
     * Sets the unit direction, and returns its homogenising component. A direction of the cone is one of the affine set
     * plus a multiple w of the point; minimising {@code c'd + |d|^2 / 2} over both gives w in closed form, so the dense
     * homogenising column and the row of ones never enter the factorisation.
     */
    private double findDirection() {
        reduction.project(projectedCost, projectedOnes);
        double w = (Vectors.sum(projectedCost) - reduction.objective()) / (n - Vectors.sum(projectedOnes));
        Arrays.fill(direction, w);
        Vectors.add(-1, Arrays.copyOf(projectedCost, n), direction);
        Vectors.add(-w, Arrays.copyOf(projectedOnes, n), direction);
        double mean = Vectors.sum(direction) / n;
        Arrays.setAll(direction, j -> direction[j] - mean);
        double length = Vectors.norm(direction);
        Vectors.scale(1 / length, direction);
        objectiveRate = length / reduction.objective();
        return (w - mean) / length;
    }

    private double potentialChange(double step) {
        double change = n * Math.log1p(-step * objectiveRate);
        for (double d : direction) {
            change -= Math.log1p(step * d);
        }
        return change;
    }

    private double potentialSlope(double step) {
        double slope = -n * objectiveRate / (1 - step * objectiveRate);
        for (double d : direction) {
            slope -= d / (1 + step * d);
        }
        return slope;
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
        return new Progress(0, reduction.objective() / initialObjective, lastStep, Double.NaN, Double.NaN, potential);
    }

    /** The steps that the same fall of the potential could take at the guaranteed rate. */
    @Override
    public double iterationBound() {
        return Math.ceil(-potential / guaranteedFall);
    }
}
