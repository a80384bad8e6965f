package org.lpbench.solvers.internal.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpbench.linalg.internal.Indices;
import org.lpbench.linalg.internal.SparseVector;

/**
 * The two methods in turn on one tableau. Each ends optimal for perturbed data: the dual method for changed costs, and
 * the primal for changed bounds. Taking the changes back leaves a basis from which the other method goes on.
 */
final class Simplex {
    /** Two or three turns are usual. Many more mean that each method undoes the other's work through rounding. */
    private static final int MOST_TURNS = 20;

    private final Tableau tableau;
    private @Nullable DualSimplex dual;
    private @Nullable PrimalSimplex primal;

    Simplex(Tableau tableau) {
        this.tableau = tableau;
    }

    Tableau tableau() {
        return tableau;
    }

    /** Replaces the basis of logicals by a crash basis. */
    void crash(Algorithm algorithm) {
        boolean crashed = Crash.apply(tableau, algorithm);
        evaluate();
        if (crashed && algorithm == Algorithm.DUAL) {
            dual().computeWeights();
        }
    }

    /** Solves from a basis that is far from optimal, where perturbing at the start pays. */
    Outcome solveCold(Algorithm algorithm) {
        Outcome outcome = algorithm == Algorithm.DUAL ? dual().solveCold() : primal().solve();
        return isFinal(outcome) ? outcome : solve(algorithm);
    }

    /** Solves from the tableau's basis. The algorithm decides only where that basis is feasible in neither sense. */
    Outcome solve(Algorithm algorithm) {
        Outcome outcome = Outcome.OPTIMAL;
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            evaluate();
            boolean primalFeasible = tableau.isPrimalFeasible();
            boolean dualFeasible = tableau.isDualFeasible();
            if (primalFeasible && dualFeasible) {
                return Outcome.OPTIMAL;
            }
            boolean usePrimal = outcome == Outcome.DUAL_INFEASIBLE
                    || primalFeasible
                    || (algorithm == Algorithm.PRIMAL && !dualFeasible);
            outcome = usePrimal ? primal().solve() : dual().solve(outcome == Outcome.STALLED);
            if (isFinal(outcome)) {
                return outcome;
            }
        }
        evaluate();
        return Outcome.STALLED;
    }

    private static boolean isFinal(Outcome outcome) {
        return outcome == Outcome.INFEASIBLE || outcome == Outcome.UNBOUNDED || outcome == Outcome.LIMIT;
    }

    /** Computes the basis's values and reduced costs for the true data. */
    void evaluate() {
        boolean refined = tableau.tolerances() != Tolerances.SEARCH;
        tableau.restoreCosts();
        tableau.restoreBounds();
        tableau.factorizeIfDue();
        tableau.computeValues(refined);
        tableau.computeReducedCosts(refined);
    }

    /** The basic solution, in the program's units. */
    double[] x() {
        return tableau.form.unscaledColumns(tableau.point());
    }

    /** The multipliers for the true costs, in the program's units. */
    double[] y() {
        return multipliers(tableau.form.cost());
    }

    /** The same in a vector of its own. A vector's past results steer its next solve, and a trace must change no pivot. */
    double[] tracedY() {
        SparseVector y = new SparseVector(tableau.basic.length);
        y.load(Indices.pick(tableau.form.cost(), tableau.basic));
        tableau.factor.btranInFull(y);
        return tableau.form.unscaledMultipliers(y.value());
    }

    /** After {@link Outcome#INFEASIBLE}, the multipliers that should prove it. */
    double[] farkasRay() {
        return multipliers(tableau.cost);
    }

    /** After {@link Outcome#UNBOUNDED}, the direction that should prove it. */
    double[] descentRay() {
        return tableau.form.unscaledColumns(primal().ray());
    }

    /** A basic logical's multiplier is minus its cost, exactly. */
    private double[] multipliers(double[] costs) {
        double[] y = tableau.multipliers(costs, tableau.tolerances() != Tolerances.SEARCH);
        int columns = tableau.form.columns();
        Arrays.setAll(y, i -> tableau.position[columns + i] == Tableau.NONE ? y[i] : 0 - costs[columns + i]);
        return tableau.form.unscaledMultipliers(y);
    }

    private DualSimplex dual() {
        dual = dual == null ? new DualSimplex(tableau) : dual;
        return dual;
    }

    private PrimalSimplex primal() {
        primal = primal == null ? new PrimalSimplex(tableau) : primal;
        return primal;
    }
}
