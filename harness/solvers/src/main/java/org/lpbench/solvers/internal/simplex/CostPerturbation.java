package org.lpbench.solvers.internal.simplex;

/**
 * Small changes to the costs of nonbasic variables, which break the dual method's ties and keep it dual feasible
 * (Koberstein, 2005). They leave the multipliers as they are, and are taken back when the method ends.
 */
final class CostPerturbation {
    /**
     * The first perturbation, on costs that are scaled to about 1. It is far above the tolerance, because ties that
     * Harris's test still sees lead to bases with dense inverses.
     */
    private static final double FIRST = 2e-4;

    /** A later perturbation is this many tolerances, so that there is little to clean up after it. */
    private static final double LATER_TOLERANCES = 10;

    private final Tableau tableau;

    CostPerturbation(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Moves every reduced cost away from its change of sign, by a random amount. */
    void perturb() {
        for (int j = 0; j < tableau.form.columns(); j++) {
            if (tableau.direction[j] != 0 && !tableau.isFree(j)) {
                double way = isBoxed(j) && tableau.d[j] != 0 ? Math.signum(tableau.d[j]) : tableau.direction[j];
                shift(j, tableau.d[j] + way * FIRST * spread(j));
            }
        }
    }

    /** The same for the reduced costs that are about zero. */
    void perturbDegenerate() {
        for (int j = 0; j < tableau.x.length; j++) {
            if (tableau.direction[j] != 0 && !tableau.isFree(j) && Math.abs(tableau.d[j]) <= tolerance()) {
                shift(j, tableau.direction[j] * LATER_TOLERANCES * tolerance() * spread(j));
            }
        }
    }

    /** Mends each reduced cost of the wrong sign, by a flip to the other bound if there is one and else by a shift. */
    void restoreDualFeasibility() {
        double tolerance = tolerance();
        for (int j = 0; j < tableau.x.length; j++) {
            if (tableau.descent(j) > tolerance) {
                if (isBoxed(j)) {
                    tableau.moveToBound(j, tableau.direction[j] > 0);
                } else {
                    shift(j, tableau.isFree(j) ? 0 : tableau.direction[j] * tolerance * (1 + tableau.random[j]));
                }
            }
        }
    }

    /** The largest dual infeasibility that a flip cannot mend. */
    double largestUnflippableDescent() {
        double largest = 0;
        for (int j = 0; j < tableau.x.length; j++) {
            if (tableau.descent(j) > largest && !isBoxed(j)) {
                largest = tableau.descent(j);
            }
        }
        return largest;
    }

    /** Changes a nonbasic variable's cost so that its reduced cost has a given value. */
    void shift(int j, double reducedCost) {
        tableau.cost[j] += reducedCost - tableau.d[j];
        tableau.d[j] = reducedCost;
    }

    private double spread(int j) {
        return 1 + tableau.random[j];
    }

    private boolean isBoxed(int j) {
        return Double.isFinite(tableau.upper[j] - tableau.lower[j]);
    }

    private double tolerance() {
        return tableau.tolerances().dual;
    }
}
