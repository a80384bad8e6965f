package org.lpbench.solvers.form;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;

/** Row and column factors that bring a matrix's entries near 1. They are powers of two, so scaling rounds nothing. */
public record Scaling(double[] row, double[] column) {
    private static final int PASSES = 2;

    public static Scaling none(CscMatrix a) {
        return new Scaling(Vectors.filled(a.rows(), 1), Vectors.filled(a.columns(), 1));
    }

    /** Ruiz's (2001) equilibration, after which the largest entry of each row and column is about 1. */
    public static Scaling equilibrate(CscMatrix a) {
        Scaling scaling = none(a);
        for (int pass = 0; pass <= PASSES; pass++) {
            scaling.balanceLargest(a);
        }
        Arrays.setAll(scaling.row, i -> powerOfTwo(scaling.row[i]));
        Arrays.setAll(scaling.column, j -> powerOfTwo(scaling.column[j]));
        return scaling;
    }

    /** The power of two nearest to a positive number, on a logarithmic scale. */
    public static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value * Math.sqrt(2)));
    }

    private void balanceLargest(CscMatrix a) {
        int[] index = a.index();
        double[] value = a.value();
        double[] rowLargest = new double[row.length];
        for (int j = 0; j < column.length; j++) {
            double largest = 0;
            for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k++) {
                int i = index[k];
                double magnitude = Math.abs(value[k]) * row[i] * column[j];
                if (magnitude > largest) {
                    largest = magnitude;
                }
                if (magnitude > rowLargest[i]) {
                    rowLargest[i] = magnitude;
                }
            }
            column[j] /= largest > 0 ? Math.sqrt(largest) : 1;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] /= rowLargest[i] > 0 ? Math.sqrt(rowLargest[i]) : 1;
        }
    }
}
