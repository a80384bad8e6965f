package org.lpbench.solvers.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lpbench.problems.SmoothFunction;
import org.lpbench.problems.SparseMatrix;
import org.lpbench.solvers.form.BoundedForm;
import org.lpbench.solvers.form.Program;

/** One smooth function seen from a bounded form, in which its fixed columns no longer exist. */
final class SmoothTerm {
    private final SmoothFunction function;
    private final int row;
    /** The form's column for each of the function's, or -1 for a fixed one. */
    private final int[] columns;

    private final double[] own;
    private final double[] gradient;
    private final double[] trial;
    private final double[] trialGradient;
    private double value;
    private double remainder;
    private double slopeChange;

    /** A row's term, or with row -1 the objective's. */
    SmoothTerm(SmoothFunction function, int row, BoundedForm form, Program program) {
        this.function = function;
        this.row = row;
        columns = IntStream.of(function.columns()).map(form::columnOf).toArray();
        own = function.gather(program.lower());
        gradient = new double[own.length];
        trial = new double[own.length];
        trialGradient = new double[own.length];
    }

    int row() {
        return row;
    }

    double value() {
        return value;
    }

    /** After {@link #lookAlong}: how far the function lies above its tangent. */
    double remainder() {
        return remainder;
    }

    /** After {@link #lookAlong}: how much its slope along the direction has grown. */
    double slopeChange() {
        return slopeChange;
    }

    void evaluate(double[] x) {
        Arrays.setAll(own, k -> columns[k] < 0 ? own[k] : x[columns[k]]);
        value = function.value(own);
        function.gradient(own, gradient);
    }

    void lookAlong(double[] direction, double step) {
        Arrays.setAll(trial, k -> columns[k] < 0 ? own[k] : own[k] + step * direction[columns[k]]);
        remainder = function.value(trial) - value;
        function.gradient(trial, trialGradient);
        slopeChange = Double.isFinite(remainder) ? 0 : Double.NaN;
        for (int k = 0; k < own.length; k++) {
            if (columns[k] >= 0) {
                remainder -= step * gradient[k] * direction[columns[k]];
                slopeChange += (trialGradient[k] - gradient[k]) * direction[columns[k]];
            }
        }
    }

    /** Gives the gradient as entries of this term's row. */
    void gradient(SparseMatrix.EntryConsumer entries) {
        for (int k = 0; k < own.length; k++) {
            if (columns[k] >= 0) {
                entries.accept(row, columns[k], gradient[k]);
            }
        }
    }

    /** Gives both triangles of the Hessian, weighted. */
    void hessian(double weight, SparseMatrix.EntryConsumer entries) {
        function.hessian(own, (i, j, entry) -> {
            if (columns[i] >= 0 && columns[j] >= 0) {
                entries.accept(columns[i], columns[j], weight * entry);
                if (i != j) {
                    entries.accept(columns[j], columns[i], weight * entry);
                }
            }
        });
    }
}
