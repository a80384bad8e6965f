package org.lpbench.linalg;

import java.util.Arrays;

/** Forms a Gram matrix one row at a time, in an accumulator of a row's length. Threads share the rows. */
final class RowwiseGram implements GramMatrix.Method {
    private static final int TASKS = 16;
    private static final double LEAST_SHARED_PRODUCTS = 1e5;

    private final CscMatrix matrix;
    /** A by rows: each entry's column, and its place in {@code matrix}. */
    private final int[] rowStart;

    private final int[] columnOf;
    private final int[] placeOf;
    private final int[] start;
    private final int[] index;
    private final int[] taskStart;
    private final double products;
    private final Team.Job job = this::computeRows;
    private double[][] accumulators = new double[0][];
    private double[] weights = new double[0];
    private double[] values = new double[0];

    RowwiseGram(CscMatrix matrix, int[] columns, double products) {
        this.matrix = matrix;
        int m = matrix.rows();
        rowStart = new int[m + 1];
        double[] rowProducts = new double[m];
        for (int j : columns) {
            for (int k = matrix.start()[j], end = matrix.start()[j + 1]; k < end; k++) {
                rowStart[matrix.index()[k] + 1]++;
                rowProducts[matrix.index()[k]] += end - k + 2;
            }
        }
        for (int i = 0; i < m; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        columnOf = new int[rowStart[m]];
        placeOf = new int[rowStart[m]];
        int[] next = rowStart.clone();
        for (int j : columns) {
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                int slot = next[matrix.index()[k]]++;
                columnOf[slot] = j;
                placeOf[slot] = k;
            }
        }
        this.products = products;
        taskStart = GramMatrix.divide(m, row -> rowProducts[row], products, TASKS);
        start = new int[m + 1];
        index = findPattern();
    }

    @Override
    public int[] start() {
        return start;
    }

    @Override
    public int[] index() {
        return index;
    }

    @Override
    public void compute(double[] columnWeights, double[] result, Team team) {
        if (accumulators.length < team.size()) {
            accumulators = new double[team.size()][matrix.rows()];
        }
        weights = columnWeights;
        values = result;
        team.run(TASKS, products >= LEAST_SHARED_PRODUCTS, job);
    }

    private int[] findPattern() {
        int m = matrix.rows();
        int[] rowOf = matrix.index();
        int[] pattern = new int[2 * m + columnOf.length];
        int[] seenIn = new int[m];
        int count = 0;
        for (int i = 0; i < m; i++) {
            while ((long) count + m - i >= pattern.length) {
                pattern = Arrays.copyOf(
                        pattern,
                        Capacity.arrayLength(Capacity.grown(pattern.length), 5 * Integer.BYTES, "the normal matrix"));
            }
            pattern[count++] = i;
            for (int e = rowStart[i]; e < rowStart[i + 1] && count - start[i] < m - i; e++) {
                for (int k = placeOf[e] + 1, end = matrix.start()[columnOf[e] + 1]; k < end; k++) {
                    int row = rowOf[k];
                    pattern[count] = row;
                    count += seenIn[row] == i + 1 ? 0 : 1;
                    seenIn[row] = i + 1;
                }
            }
            start[i + 1] = count;
        }
        return Arrays.copyOf(pattern, count);
    }

    private void computeRows(int task, int worker) {
        double[] sum = accumulators[worker];
        double[] value = matrix.value();
        int[] rowOf = matrix.index();
        int[] columnStart = matrix.start();
        for (int i = taskStart[task]; i < taskStart[task + 1]; i++) {
            double diagonal = 0;
            for (int e = rowStart[i], last = rowStart[i + 1]; e < last; e++) {
                int j = columnOf[e];
                double scaled = value[placeOf[e]] * weights[j];
                int k = placeOf[e];
                int end = columnStart[j + 1];
                diagonal += scaled * value[k++];
                // A test that the JIT cannot count keeps it from unrolling loops that are mostly short.
                for (; end - k > 1; k += 2) {
                    sum[rowOf[k]] += scaled * value[k];
                    sum[rowOf[k + 1]] += scaled * value[k + 1];
                }
                if (k < end) {
                    sum[rowOf[k]] += scaled * value[k];
                }
            }
            sum[i] = diagonal;
            for (int k = start[i], end = start[i + 1]; k < end; k++) {
                values[k] = sum[index[k]];
                sum[index[k]] = 0;
            }
        }
    }
}
