package org.lpbench.solvers.internal.simplex;

import static org.lpbench.solvers.internal.simplex.Tableau.NONE;

import java.util.Arrays;
import org.lpbench.linalg.internal.SparseVector;

/** The dual simplex method for bounded variables (Lemke, 1954), arranged as by Koberstein (2005). */
final class DualSimplex {
    /** Phase one lets a free variable range this far, so that it is driven into the basis first. */
    private static final double FREE_RANGE = 1000;

    /** Dual infeasibilities up to this size are shifted away, and left to the primal method at the end. */
    private static final double SHIFTABLE = 1e-4;

    /** After this many pivots in a row with no progress, the costs are perturbed. */
    private static final int DEGENERATE_RUN = 100;

    private final Tableau tableau;
    private final DualSteepestEdge pricing;
    private final BoundFlippingRatioTest ratioTest;
    private final CostPerturbation perturbation;
    private final SparseVector flipped;
    private final CycleDetector cycles;
    private int degeneratePivots;
    private boolean recomputed;

    DualSimplex(Tableau tableau) {
        this.tableau = tableau;
        pricing = new DualSteepestEdge(tableau);
        ratioTest = new BoundFlippingRatioTest(tableau);
        perturbation = new CostPerturbation(tableau);
        flipped = new SparseVector(tableau.basic.length);
        cycles = new CycleDetector(tableau);
    }

    void computeWeights() {
        pricing.computeWeights();
    }

    /** The same as {@link #solve} from a basis that is far from optimal, with the bounds that the rows imply. */
    Outcome solveCold() {
        BoundTightening.apply(tableau);
        return solve(true);
    }

    /**
     * Pivots to a primal feasible basis that is optimal for slightly changed costs. If there is none, the costs are left
     * as the one violation whose row proves it, so that the multipliers are a Farkas ray.
     */
    Outcome solve(boolean perturb) {
        if (perturb) {
            perturbation.perturb();
        }
        if (perturbation.largestUnflippableDescent() > SHIFTABLE) {
            Outcome outcome = phaseOne();
            if (outcome != Outcome.OPTIMAL) {
                return outcome;
            }
        }
        return iterate();
    }

    /**
     * Minimises the sum of dual infeasibilities, by solving the same LP with small boxes for bounds (Fourer, 1994). Any
     * basis of that LP is dual feasible.
     */
    private Outcome phaseOne() {
        double[] lower = tableau.lower.clone();
        double[] upper = tableau.upper.clone();
        for (int j = 0; j < tableau.x.length; j++) {
            double range = tableau.isFree(j) ? FREE_RANGE : 1;
            tableau.lower[j] = Double.isFinite(tableau.lower[j]) ? 0 : -range;
            tableau.upper[j] = Double.isFinite(tableau.upper[j]) ? 0 : range;
            if (tableau.position[j] == NONE) {
                tableau.moveToBound(j, tableau.d[j] < 0);
            }
        }
        Outcome outcome = iterate();
        tableau.setBounds(lower, upper);
        if (outcome == Outcome.LIMIT) {
            return outcome;
        }
        return outcome == Outcome.OPTIMAL && perturbation.largestUnflippableDescent() <= SHIFTABLE
                ? outcome
                : Outcome.DUAL_INFEASIBLE;
    }

    private Outcome iterate() {
        rebuild();
        while (true) {
            int leaving = pricing.chooseRow();
            if (leaving == NONE) {
                if (recomputed) {
                    return tableau.isPrimalFeasible() ? Outcome.OPTIMAL : Outcome.STALLED;
                }
                rebuild();
                continue;
            }
            if (tableau.budget.isSpent()) {
                return Outcome.LIMIT;
            }
            PivotRow row = tableau.priceUnpacked(tableau.rho);
            int entering = ratioTest.chooseColumn(row, tableau.violation(leaving));
            if (entering == NONE) {
                if (tableau.isFresh()) {
                    return infeasible(leaving);
                }
                recover(leaving);
                continue;
            }
            tableau.computeColumn(entering);
            if (!tableau.pivotIsAccurate(leaving, entering)) {
                recover(leaving);
                continue;
            }
            pivot(leaving, entering, row);
            if (tableau.needsFactorization()) {
                rebuild();
                if (cycles.hasCycled()) {
                    return Outcome.STALLED;
                }
            }
        }
    }

    private void pivot(int leaving, int entering, PivotRow row) {
        boolean toUpper = tableau.violation(leaving) > 0;
        double alpha = tableau.column.value()[leaving];
        updateReducedCosts(leaving, entering, row, alpha);
        flipBounds();
        double bound = toUpper ? tableau.basicUpper[leaving] : tableau.basicLower[leaving];
        double step = (tableau.basicValue[leaving] - bound) / alpha;
        tableau.moveBasics(tableau.column, step);
        pricing.update(leaving);
        tableau.exchange(leaving, entering, step, toUpper);
        pricing.rate(leaving);
        if (degeneratePivots > DEGENERATE_RUN) {
            degeneratePivots = 0;
            perturbation.perturbDegenerate();
        }
        recomputed = false;
        tableau.budget.countPivot();
    }

    private void updateReducedCosts(int leaving, int entering, PivotRow row, double alpha) {
        double[] d = tableau.d;
        if (tableau.direction[entering] * d[entering] < 0) {
            // Harris's test chose a reduced cost of the wrong sign, which would make the step go backwards.
            perturbation.shift(entering, 0);
        }
        double step = d[entering] / alpha;
        if (step != 0) {
            row.subtractFrom(d, step);
        }
        d[tableau.basic[leaving]] = -step;
        degeneratePivots = Math.abs(step) < Tolerances.DEGENERATE_STEP ? degeneratePivots + 1 : 0;
    }

    private void flipBounds() {
        if (ratioTest.flips() == 0) {
            return;
        }
        flipped.clear();
        for (int k = 0; k < ratioTest.flips(); k++) {
            int j = ratioTest.flipped(k);
            double before = tableau.x[j];
            tableau.moveToBound(j, tableau.direction[j] > 0);
            tableau.addColumn(j, tableau.x[j] - before, flipped);
        }
        tableau.factor.ftran(flipped, flipped);
        tableau.moveBasics(flipped, 1);
        pricing.rate(flipped);
    }

    /** Computes the values and reduced costs again, which removes the errors that the updates have gathered. */
    private void rebuild() {
        boolean refined = tableau.tolerances() != Tolerances.SEARCH;
        tableau.factorizeIfDue();
        tableau.computeReducedCosts(refined);
        perturbation.restoreDualFeasibility();
        tableau.noteDirections();
        tableau.computeValues(refined);
        pricing.reset();
        recomputed = true;
    }

    private void recover(int leaving) {
        if (!tableau.isFresh() || tableau.stabilize()) {
            tableau.factorize();
            rebuild();
        } else {
            pricing.reject(leaving);
        }
    }

    private Outcome infeasible(int leaving) {
        Arrays.fill(tableau.cost, 0);
        tableau.cost[tableau.basic[leaving]] = Math.signum(tableau.violation(leaving));
        return Outcome.INFEASIBLE;
    }
}
