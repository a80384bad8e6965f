package org.lpbench.problems;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lpbench.linalg.Vectors;

/**
 * The function {@code x'Qx} of a quadratic constraint.
 *
 * @param q symmetric, with both triangles, over the function's own columns
 */
public record QuadraticFunction(int[] columns, SparseMatrix q) implements SmoothFunction {
    /** Collects the terms of a quadratic form over a problem's columns. */
    public static final class Builder {
        private final Map<Integer, Integer> positions = new LinkedHashMap<>();
        private final SparseMatrix.Builder entries = new SparseMatrix.Builder();

        /** Adds {@code coefficient * x[first] * x[second]}. */
        public Builder add(int first, int second, double coefficient) {
            entries.addSymmetric(position(first), position(second), first == second ? coefficient : coefficient / 2);
            return this;
        }

        /** The function, with its columns ascending, so that equal forms are equal whatever order they came in. */
        public QuadraticFunction build() {
            int n = positions.size();
            SparseMatrix asGiven = entries.build(n, n);
            int[] given =
                    positions.keySet().stream().mapToInt(Integer::intValue).toArray();
            int[] columns = IntStream.range(0, n)
                    .filter(j -> asGiven.end(j) > asGiven.start(j))
                    .map(j -> given[j])
                    .sorted()
                    .toArray();
            SparseMatrix.Builder sorted = new SparseMatrix.Builder();
            asGiven.forEach((i, j, value) ->
                    sorted.add(Arrays.binarySearch(columns, given[i]), Arrays.binarySearch(columns, given[j]), value));
            return new QuadraticFunction(columns, sorted.build(columns.length, columns.length));
        }

        private int position(int column) {
            return positions.computeIfAbsent(column, unseen -> positions.size());
        }
    }

    @Override
    public int[] columns() {
        return columns.clone();
    }

    @Override
    public double value(double[] x) {
        double[] gradient = new double[x.length];
        gradient(x, gradient);
        return Vectors.dot(gradient, x) / 2;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        q.forEach((i, j, value) -> gradient[i] += 2 * value * x[j]);
    }

    @Override
    public void hessian(double[] x, HessianSink sink) {
        q.forEach((i, j, value) -> {
            if (i >= j) {
                sink.add(i, j, 2 * value);
            }
        });
    }
}
