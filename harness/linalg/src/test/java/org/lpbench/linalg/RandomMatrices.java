package org.lpbench.linalg;

import java.util.Random;

/** Seeded matrices for tests. */
public final class RandomMatrices {
    private RandomMatrices() {}

    /** The lower triangle of a diagonally dominant matrix whose first rows have negative diagonals. */
    public static CscMatrix dominant(int n, double density, int negativeRows, long seed) {
        Random random = new Random(seed);
        double[] dominance = new double[n];
        CscBuilder builder = new CscBuilder(n);
        for (int j = 0; j < n; j++) {
            for (int i = j + 1; i < n; i++) {
                if (random.nextDouble() < density) {
                    double value = random.nextGaussian();
                    builder.add(i, value);
                    dominance[i] += Math.abs(value);
                    dominance[j] += Math.abs(value);
                }
            }
            builder.add(j, (1 + dominance[j]) * (j < negativeRows ? -1 : 1));
            builder.endColumn();
        }
        return builder.build(n);
    }

    /** The lower triangle of the shifted Laplacian of a cubic grid. */
    public static CscMatrix grid(int side, int layers) {
        int n = side * side * layers;
        CscBuilder builder = new CscBuilder(4 * n);
        for (int j = 0; j < n; j++) {
            builder.add(j, 7);
            if (j % side + 1 < side) {
                builder.add(j + 1, -1);
            }
            if (j / side % side + 1 < side) {
                builder.add(j + side, -1);
            }
            if (j + side * side < n) {
                builder.add(j + side * side, -1);
            }
            builder.endColumn();
        }
        return builder.build(n);
    }

    public static double[] symmetricProduct(CscMatrix triangle, double[] x) {
        double[] y = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int k = triangle.start()[j]; k < triangle.start()[j + 1]; k++) {
                int i = triangle.index()[k];
                y[i] += triangle.value()[k] * x[j];
                y[j] += i == j ? 0 : triangle.value()[k] * x[i];
            }
        }
        return y;
    }
}
