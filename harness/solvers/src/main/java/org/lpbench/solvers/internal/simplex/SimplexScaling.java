package org.lpbench.solvers.internal.simplex;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.Scaling;

/**
 * Scale factors for the simplex method, whose tolerances are absolute. Columns and rows are divided in turn by their
 * mean magnitudes (Benichou and others, 1977), which a few tiny entries cannot distort as they do a geometric mean.
 */
final class SimplexScaling {
    private static final int PASSES = 4;

    /** A matrix whose entries are all within this factor of 1 is left as it is, and so keeps its exact ones. */
    private static final double WELL_SCALED = 5;

    /** Costs that are scaled up further than this would bring their rounding errors close to the tolerance. */
    private static final int MOST_EXTRA_BITS = 12;

    private SimplexScaling() {}

    /** See {@link ComputationalForm#of(Program, double[])} for the model's costs. */
    static Scaling of(Program program, double[] modelCosts) {
        CscMatrix a = program.a();
        Scaling none = Scaling.none(a);
        double[] row = none.row();
        double[] column = none.column();
        if (!isWellScaled(a)) {
            int[] rowLength = new int[a.rows()];
            for (int k = 0; k < a.nonzeros(); k++) {
                rowLength[a.index()[k]]++;
            }
            for (int pass = 0; pass < PASSES; pass++) {
                balance(a, rowLength, row, column);
            }
            Arrays.setAll(row, i -> Scaling.powerOfTwo(row[i]));
            Arrays.setAll(column, j -> Scaling.powerOfTwo(column[j]));
        }
        int exponent = meanExponent(program.c(), column, 0);
        int ofModel = meanExponent(modelCosts, column, exponent);
        return new Scaling(
                row, column, Math.scalb(1.0, -Math.max(exponent - MOST_EXTRA_BITS, Math.min(exponent, ofModel))));
    }

    private static boolean isWellScaled(CscMatrix a) {
        for (int k = 0; k < a.nonzeros(); k++) {
            if (Math.abs(a.value()[k]) > WELL_SCALED || Math.abs(a.value()[k]) < 1 / WELL_SCALED) {
                return false;
            }
        }
        return true;
    }

    private static void balance(CscMatrix a, int[] rowLength, double[] row, double[] column) {
        int[] index = a.index();
        double[] value = a.value();
        double[] rowSum = new double[row.length];
        for (int j = 0; j < column.length; j++) {
            int from = a.start()[j];
            int to = a.start()[j + 1];
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += Math.abs(value[k]) * row[index[k]];
            }
            column[j] = sum > 0 ? (to - from) / sum : 1;
            for (int k = from; k < to; k++) {
                rowSum[index[k]] += Math.abs(value[k]) * column[j];
            }
        }
        Arrays.setAll(row, i -> rowSum[i] > 0 ? rowLength[i] / rowSum[i] : 1);
    }

    /** The binary exponent of the geometric mean of the nonzero costs. */
    private static int meanExponent(double[] cost, double[] column, int ifNone) {
        double exponents = 0;
        int count = 0;
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0) {
                exponents += Math.getExponent(cost[j] * column[j]);
                count++;
            }
        }
        return count == 0 ? ifNone : (int) Math.round(exponents / count);
    }
}
