package org.lpbench.problems.generators;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lpbench.problems.SmoothFunction;

/** {@code sum x ln x} over the first n columns. StrictMath keeps generated problems the same on every machine. */
record NegativeEntropy(int n) implements SmoothFunction {
    @Override
    public int[] columns() {
        return IntStream.range(0, n).toArray();
    }

    @Override
    public double value(double[] x) {
        return DoubleStream.of(x)
                .map(value -> value == 0 ? 0 : value * StrictMath.log(value))
                .sum();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.setAll(gradient, j -> 1 + StrictMath.log(x[j]));
    }

    @Override
    public void hessian(double[] x, HessianSink sink) {
        for (int j = 0; j < n; j++) {
            sink.add(j, j, 1 / x[j]);
        }
    }
}
