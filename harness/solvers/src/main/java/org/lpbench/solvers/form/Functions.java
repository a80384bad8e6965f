package org.lpbench.solvers.form;

import java.util.Collections;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;
import org.lpbench.problems.SmoothFunction;
import org.lpbench.problems.SparseMatrix;

/** A program's general smooth terms. The objective's counts with the sign that makes it one to minimise. */
public record Functions(
        @Nullable SmoothFunction objective, double objectiveSign, SortedMap<Integer, SmoothFunction> rows) {
    public static final Functions NONE = new Functions(null, 1, Collections.emptySortedMap());

    public boolean isEmpty() {
        return objective == null && rows.isEmpty();
    }

    /** The program with each function replaced by its tangent at x: a relaxation that agrees with it there. */
    public Program tangent(Program program, double[] x) {
        double[] c = program.c().clone();
        double constant = program.constant()
                + (objective == null
                        ? 0
                        : objectiveSign * expand(objective, x, (j, slope) -> c[j] += objectiveSign * slope));
        SparseMatrix.Builder entries = new SparseMatrix.Builder();
        CscMatrix a = program.a();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                entries.add(a.index()[k], j, a.value()[k]);
            }
        }
        double[] rowLower = program.rowLower().clone();
        double[] rowUpper = program.rowUpper().clone();
        rows.forEach((i, function) -> {
            double intercept = expand(function, x, (j, slope) -> entries.add(i, j, slope));
            rowLower[i] -= intercept;
            rowUpper[i] -= intercept;
        });
        return new Program(
                Program.copy(entries.build(a.rows(), a.columns())),
                c,
                program.q(),
                constant,
                rowLower,
                rowUpper,
                program.lower(),
                program.upper());
    }

    private static double expand(SmoothFunction function, double[] x, BiConsumer<Integer, Double> slopes) {
        int[] columns = function.columns();
        double[] own = function.gather(x);
        double[] gradient = new double[own.length];
        function.gradient(own, gradient);
        for (int k = 0; k < own.length; k++) {
            slopes.accept(columns[k], gradient[k]);
        }
        return function.value(own) - Vectors.dot(gradient, own);
    }
}
