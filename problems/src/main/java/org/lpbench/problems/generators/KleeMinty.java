package org.lpbench.problems.generators;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.lpbench.problems.Instance;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.Reference;
import org.lpbench.problems.Sense;

/** Klee and Minty (1972): maximise {@code sum 2^(n-i) x_i} with {@code x_i + sum_{j<i} 2^(i+1-j) x_j <= 5^i}. */
final class KleeMinty {
    /** 5^29 passes 1e20, which model files read as infinity. */
    static final List<Parameter> PARAMETERS = List.of(Parameter.size(1, 28));

    private KleeMinty() {}

    static Instance generate(String name, int n) {
        ProblemBuilder model = new ProblemBuilder(name).sense(Sense.MAXIMIZE);
        for (int i = 1; i <= n; i++) {
            model.addColumn("x" + i, Math.scalb(1.0, n - i), 0, POSITIVE_INFINITY);
            int row = model.addRow("r" + i, NEGATIVE_INFINITY, StrictMath.pow(5, i));
            for (int j = 1; j <= i; j++) {
                model.add(row, j - 1, j == i ? 1 : Math.scalb(1.0, i + 1 - j));
            }
        }
        return new Instance(model.build(), Reference.optimal(StrictMath.pow(5, n), "construction"));
    }
}
