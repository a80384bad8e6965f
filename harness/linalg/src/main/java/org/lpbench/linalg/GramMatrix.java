package org.lpbench.linalg;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The lower triangle of {@code A diag(w) A'} for changing weights. Each column of the pattern starts with its diagonal.
 * The order of every sum is the same for any number of threads.
 */
public final class GramMatrix {
    /** A way to form the triangle. */
    interface Method {
        int[] start();

        int[] index();

        void compute(double[] columnWeights, double[] result, Team team);
    }

    private final Method method;
    private final double products;

    /** Finds the pattern over the included columns of A, whose rows must ascend. */
    public GramMatrix(CscMatrix matrix, IntPredicate included) {
        int[] columns = IntStream.range(0, matrix.columns()).filter(included).toArray();
        double sum = 0;
        for (int j : columns) {
            sum += products(matrix.length(j));
        }
        products = sum;
        method = ColumnwiseGram.suits(matrix.rows(), products)
                ? new ColumnwiseGram(matrix, columns, products)
                : new RowwiseGram(matrix, columns, products);
    }

    /** The cost of one column. Starting on an entry takes about as long as two more products. */
    static double products(int length) {
        return length * (length + 5.0) / 2;
    }

    /** Where each of some runs of items starts, and the last ends, if the runs are to cost about the same. */
    static int[] divide(int items, IntToDoubleFunction cost, double total, int runs) {
        int[] first = new int[runs + 1];
        double done = 0;
        int item = 0;
        for (int run = 1; run < runs; run++) {
            while (item < items && done < total * run / runs) {
                done += cost.applyAsDouble(item++);
            }
            first[run] = item;
        }
        first[runs] = items;
        return first;
    }

    /** Where each column of the triangle starts in {@link #index()}. */
    public int[] start() {
        return method.start();
    }

    public int[] index() {
        return method.index();
    }

    /** The scalar multiply-adds that one computation takes. */
    public double products() {
        return products;
    }

    /** Writes the triangle's values, in the order of the pattern, at the start of {@code result}. */
    public void compute(double[] columnWeights, double[] result, Team team) {
        method.compute(columnWeights, result, team);
    }
}
