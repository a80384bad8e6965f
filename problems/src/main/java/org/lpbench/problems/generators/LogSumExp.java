package org.lpbench.problems.generators;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.lpbench.linalg.Vectors;
import org.lpbench.problems.SmoothFunction;

/** {@code ln sum exp(e'x)} over the rows e of the exponents: a posynomial in logarithmic variables. */
record LogSumExp(int[] columns, double[][] exponents) implements SmoothFunction {
    @Override
    public double value(double[] x) {
        return share(x, new double[exponents.length]);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Vectors.copy(mean(shares(x)), gradient);
    }

    /** The covariance of the exponents under the monomials' shares of the sum. */
    @Override
    public void hessian(double[] x, HessianSink sink) {
        double[] shares = shares(x);
        double[] mean = mean(shares);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = 0;
                for (int t = 0; t < shares.length; t++) {
                    covariance += shares[t] * (exponents[t][i] - mean[i]) * (exponents[t][j] - mean[j]);
                }
                sink.add(i, j, covariance);
            }
        }
    }

    private double[] shares(double[] x) {
        double[] shares = new double[exponents.length];
        share(x, shares);
        return shares;
    }

    /** Writes each monomial's share of the sum, and returns the sum's logarithm. Shifting by the largest avoids overflow. */
    private double share(double[] x, double[] shares) {
        double largest = NEGATIVE_INFINITY;
        for (int t = 0; t < shares.length; t++) {
            shares[t] = Vectors.dot(exponents[t], x);
            largest = Math.max(largest, shares[t]);
        }
        for (int t = 0; t < shares.length; t++) {
            shares[t] = StrictMath.exp(shares[t] - largest);
        }
        double sum = Vectors.sum(shares);
        Vectors.scale(1 / sum, shares);
        return largest + StrictMath.log(sum);
    }

    private double[] mean(double[] shares) {
        double[] mean = new double[columns.length];
        for (int t = 0; t < shares.length; t++) {
            Vectors.add(shares[t], exponents[t], mean);
        }
        return mean;
    }
}
