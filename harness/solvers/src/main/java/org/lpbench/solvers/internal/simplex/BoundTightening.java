package org.lpbench.solvers.internal.simplex;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;

/**
 * Gives a column that lacks a bound one that its rows imply (Andersen and Andersen, 1995), widened so that no feasible
 * point reaches it. The optimal bases therefore stay the same. The dual method gains, since a boxed variable needs no
 * phase one and can flip.
 */
final class BoundTightening {
    /** More passes find more bounds, but saved no pivots in trials. */
    private static final int PASSES = 3;

    /** A flip across a wider box would cost the basic values too many digits. */
    private static final double WIDEST_BOX = 1e6;

    private static final double WIDENING = 0.01;

    private final CscMatrix a;
    private final double[] lower;
    private final double[] upper;

    /** For row i, the least is at 2i and the greatest at 2i + 1: the finite terms' sum, and the infinite ones' count. */
    private final double[] finiteSum;

    private final int[] infinite;

    private BoundTightening(Tableau tableau) {
        a = tableau.form.a();
        lower = tableau.lower.clone();
        upper = tableau.upper.clone();
        finiteSum = new double[2 * a.rows()];
        infinite = new int[finiteSum.length];
    }

    /** Changes the bounds in force, until the tableau's own are restored. */
    static void apply(Tableau tableau) {
        int columns = tableau.form.columns();
        int firstOpen = 0;
        while (firstOpen < columns && Double.isFinite(tableau.upper[firstOpen] - tableau.lower[firstOpen])) {
            firstOpen++;
        }
        if (firstOpen == columns) {
            return;
        }
        BoundTightening implied = new BoundTightening(tableau);
        for (int pass = 0; pass < PASSES; pass++) {
            implied.sumRows();
            if (implied.tightenAll() == 0) {
                break;
            }
        }
        for (int j = firstOpen; j < columns; j++) {
            double width = implied.upper[j] - implied.lower[j];
            if (width >= 0 && width < WIDEST_BOX && Double.isInfinite(tableau.upper[j] - tableau.lower[j])) {
                double margin = WIDENING * (1 + width);
                tableau.lower[j] = Double.isFinite(tableau.lower[j]) ? tableau.lower[j] : implied.lower[j] - margin;
                tableau.upper[j] = Double.isFinite(tableau.upper[j]) ? tableau.upper[j] : implied.upper[j] + margin;
                if (tableau.position[j] == Tableau.NONE) {
                    tableau.moveToBound(j, tableau.direction[j] < 0);
                }
            }
        }
    }

    private void sumRows() {
        Arrays.fill(finiteSum, 0);
        Arrays.fill(infinite, 0);
        int[] index = a.index();
        double[] value = a.value();
        for (int j = 0; j < lower.length; j++) {
            int lacksLower = countIfInfinite(lower[j]);
            int lacksUpper = countIfInfinite(upper[j]);
            double low = finitePart(lower[j]);
            double high = finitePart(upper[j]);
            for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k = after(k)) {
                int atLower = slotAtLower(index[k], value[k]);
                finiteSum[atLower] += value[k] * low;
                infinite[atLower] += lacksLower;
                finiteSum[atLower ^ 1] += value[k] * high;
                infinite[atLower ^ 1] += lacksUpper;
            }
        }
    }

    private static int countIfInfinite(double bound) {
        return Double.isFinite(bound) ? 0 : 1;
    }

    private static double finitePart(double bound) {
        return Double.isFinite(bound) ? bound : 0;
    }

    /** The extreme of a row to which an entry contributes when its variable is at the lower bound. */
    private static int slotAtLower(int row, double entry) {
        return 2 * row + (int) (Double.doubleToRawLongBits(entry) >>> 63);
    }

    /** Each row adds up to 0, so a variable is greatest when the others offset it most. Returns the bounds gained. */
    private int tightenAll() {
        int[] index = a.index();
        double[] value = a.value();
        int gained = 0;
        for (int j = 0; j < lower.length; j++) {
            int lacksLower = countIfInfinite(lower[j]);
            int lacksUpper = countIfInfinite(upper[j]);
            double low = finitePart(lower[j]);
            double high = finitePart(upper[j]);
            for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k = after(k)) {
                int atLower = slotAtLower(index[k], value[k]);
                if (infinite[atLower] == lacksLower) {
                    upper[j] = Math.min(upper[j], low - finiteSum[atLower] / value[k]);
                }
                if (infinite[atLower ^ 1] == lacksUpper) {
                    lower[j] = Math.max(lower[j], high - finiteSum[atLower ^ 1] / value[k]);
                }
            }
            gained += lacksLower + lacksUpper > 0 && Double.isFinite(upper[j] - lower[j]) ? 1 : 0;
        }
        return gained;
    }
}
