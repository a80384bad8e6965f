package org.lpbench.solvers.presolve;

import java.util.Arrays;

/**
 * A solution on its way back through the undos, in the original numbering, with reduced costs {@code z = c - A'y}. A
 * ray takes the same way with every cost, right-hand side and finite bound counted as 0.
 */
final class Solution {
    final double[] x;
    final double[] y;
    final double[] z;
    private double dataWeight;

    Solution(int rows, int columns) {
        x = new double[columns];
        y = new double[rows];
        z = new double[columns];
    }

    void reset(boolean ray) {
        dataWeight = ray ? 0 : 1;
        Arrays.fill(x, 0);
        Arrays.fill(y, 0);
        Arrays.fill(z, 0);
    }

    /** A number from the model, as it counts for this solution. */
    double datum(double value) {
        return Double.isInfinite(value) ? value : dataWeight * value;
    }

    /** Raises a row's multiplier, and keeps the reduced costs in step. */
    void raiseMultiplier(int row, Line entries, double amount) {
        y[row] += amount;
        for (int k = 0; k < entries.length(); k++) {
            z[entries.index()[k]] -= entries.value()[k] * amount;
        }
    }
}
