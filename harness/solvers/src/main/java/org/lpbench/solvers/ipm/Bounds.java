package org.lpbench.solvers.ipm;

import java.util.stream.IntStream;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.form.BoundedForm;

/** The finite bounds of a form, each as the constraint {@code sign * (x[column] - value) >= 0}. A free column has none. */
record Bounds(int[] column, double[] sign, double[] value, int[] free) {
    static Bounds of(BoundedForm form) {
        int n = form.columns();
        int[] lower = IntStream.range(0, n)
                .filter(j -> Double.isFinite(form.lower()[j]))
                .toArray();
        int[] upper = IntStream.range(0, n)
                .filter(j -> Double.isFinite(form.upper()[j]))
                .toArray();
        return new Bounds(
                IntStream.concat(IntStream.of(lower), IntStream.of(upper)).toArray(),
                Vectors.join(Vectors.filled(lower.length, 1), Vectors.filled(upper.length, -1)),
                Vectors.join(
                        IntStream.of(lower).mapToDouble(j -> form.lower()[j]).toArray(),
                        IntStream.of(upper).mapToDouble(j -> form.upper()[j]).toArray()),
                IntStream.range(0, n)
                        .filter(j -> Double.isInfinite(form.lower()[j]) && Double.isInfinite(form.upper()[j]))
                        .toArray());
    }

    int count() {
        return column.length;
    }
}
