package org.lpbench.solvers.internal.simplex;

import java.util.Arrays;
import org.lpbench.linalg.internal.SparseVector;

/**
 * Chooses the leaving row by the largest {@code violation^2 / w}, where {@code w_i = |e_i' B^-1|^2} is kept up by the
 * recurrence of Forrest and Goldfarb (1992).
 */
final class DualSteepestEdge {
    /** Cancellation can make an updated weight negative; Koberstein (2005) gives this floor. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** A row whose stored weight was below this share of its true one won unfairly, and the choice is made again. */
    private static final double UNDERESTIMATE = 0.25;

    /** Exact weights repay their solves if the rows of the inverse have up to this many entries on average. */
    private static final int SPARSE_ROW = 50;

    private final Tableau tableau;
    private final double[] weight;
    private final Merits merits;
    /** The entries of tau that the entering column's list names, in its order. No others change a weight. */
    private final double[] tau;

    private double tolerance;

    /** All weights start at 1, which is exact for the basis of logicals. */
    DualSteepestEdge(Tableau tableau) {
        this.tableau = tableau;
        weight = new double[tableau.basic.length];
        merits = new Merits(weight.length);
        tau = new double[weight.length];
        Arrays.fill(weight, 1);
    }

    /** Computes the weights of another basis, but gives up if its inverse turns out not to be sparse. */
    void computeWeights() {
        long entries = 0;
        for (int p = 0; p < weight.length && entries <= 2L * weight.length + (long) SPARSE_ROW * p; p++) {
            tableau.computeRho(p);
            weight[p] = tableau.rho.squaredNorm();
            entries += tableau.rho.count();
        }
    }

    double weight(int p) {
        return weight[p];
    }

    /** Looks at all basic values again. */
    void reset() {
        tolerance = tableau.tolerances().primal;
        merits.expectManyChanges();
        for (int p = 0; p < weight.length; p++) {
            rate(p);
        }
    }

    /** The position to leave, with its rho computed, or {@link Tableau#NONE} if the basis is primal feasible. */
    int chooseRow() {
        while (true) {
            int p = merits.best();
            if (p == Tableau.NONE) {
                return p;
            }
            tableau.computeRho(p);
            double stored = weight[p];
            weight[p] = Math.max(tableau.rho.squaredNorm(), Double.MIN_NORMAL);
            if (!(stored < UNDERESTIMATE * weight[p])) {
                return p;
            }
            rate(p);
        }
    }

    /** Passes a row over until its value next changes. */
    void reject(int p) {
        merits.set(p, 0);
    }

    /** Takes note of a change in some basic values. */
    void rate(SparseVector changed) {
        int[] index = changed.index();
        for (int k = 0, count = changed.count(); k < count; k++) {
            rate(index[k]);
        }
    }

    void rate(int p) {
        double value = tableau.basicValue[p];
        double below = tableau.basicLower[p] - value;
        double above = value - tableau.basicUpper[p];
        double violation = Math.max(below, above);
        // A mask clears the merit of a feasible row, since a branch on that could not be predicted.
        long violated = Double.doubleToRawLongBits(tolerance - violation) >> 63;
        long merit = Double.doubleToRawLongBits(violation * violation / weight[p]);
        merits.set(p, Double.longBitsToDouble(merit & violated));
    }

    /**
     * Updates the weights for a pivot in row p, before the basis changes and after the values have. With
     * {@code tau = B^-1 rho}, {@code w_i += (alpha_i / alpha_p)^2 w_p - 2 (alpha_i / alpha_p) tau_i}.
     */
    void update(int p) {
        tableau.factor.ftranAt(tableau.rho, tableau.column, tau);

        int[] index = tableau.column.index();
        double[] alpha = tableau.column.value();

        double pivotWeight = weight[p] / (alpha[p] * alpha[p]);
        double twiceInverse = 2 / alpha[p];
        int count = tableau.column.count();
        if (count > weight.length / 8) {
            merits.expectManyChanges();
        }
        for (int k = 0; k < count; k++) {
            int i = index[k];
            double updated = weight[i] + alpha[i] * (alpha[i] * pivotWeight - twiceInverse * tau[k]);
            weight[i] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
            rate(i);
        }
        weight[p] = Math.max(pivotWeight, LEAST_WEIGHT);
    }
}
