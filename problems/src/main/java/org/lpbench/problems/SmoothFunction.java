package org.lpbench.problems;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * A twice differentiable function of a few of a problem's columns. Every x here holds the values of those columns only,
 * in the order of {@link #columns()}, and derivatives are indexed the same way. {@link DerivativeChecker} tests an
 * implementation. It must be serializable only to be sent to a worker process.
 */
public interface SmoothFunction extends Serializable {
    /** Receives entries of a Hessian. */
    @FunctionalInterface
    interface HessianSink {
        /** Adds to entry (i, j), and to its mirror image if it is off the diagonal. */
        void add(int i, int j, double value);
    }

    /** The distinct columns that the function depends on. */
    int[] columns();

    /** The value; NaN or infinite outside the function's domain. */
    double value(double[] x);

    /** Writes every entry of the gradient. */
    void gradient(double[] x, double[] gradient);

    /** Gives one triangle of the Hessian: the same positions in the same order at every x, even where they are 0. */
    void hessian(double[] x, HessianSink sink);

    /** This function's x, taken from the values of all columns. */
    default double[] gather(double[] all) {
        return IntStream.of(columns()).mapToDouble(column -> all[column]).toArray();
    }
}
