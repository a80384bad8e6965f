package org.lpbench.linalg;

import java.util.Arrays;

/**
 * Forms the Gram matrix of a wide matrix by adding each column's outer product to a dense triangle. That reads the
 * matrix once and in order, which is several times as fast as going by rows. Threads share runs of columns, each with a
 * triangle of its own.
 */
final class ColumnwiseGram implements GramMatrix.Method {
    /** A larger triangle would miss the cache at most products. */
    private static final int LARGEST_TRIANGLE = 500_000;

    /** Each triangle must be allocated and then read, which takes this many products for each entry to repay. */
    private static final double PRODUCTS_PER_ENTRY = 1;

    private static final double LEAST_SHARED_PRODUCTS = 1e5;
    private static final int MOST_PARTS = 4;

    private final CscMatrix matrix;
    private final int[] columns;

    /** The entry (i, k), for {@code i <= k}, is at {@code offset[i] + k} in a triangle. */
    private final int[] offset;

    private final double[][] triangles;
    private final int[] partStart;
    private final int[] start;
    private final int[] index;
    private final Team.Job job = this::addColumns;
    private double[] weights = new double[0];

    ColumnwiseGram(CscMatrix matrix, int[] columns, double products) {
        this.matrix = matrix;
        this.columns = columns;
        int m = matrix.rows();
        int size = m * (m + 1) / 2;
        offset = new int[m];
        Arrays.setAll(offset, i -> i * m - i * (i + 1) / 2);
        double affordable = products / Math.max(LEAST_SHARED_PRODUCTS, PRODUCTS_PER_ENTRY * size);
        triangles = new double[Integer.highestOneBit((int) Math.max(1, Math.min(MOST_PARTS, affordable)))][size];
        partStart = GramMatrix.divide(
                columns.length, c -> GramMatrix.products(matrix.length(columns[c])), products, triangles.length);
        start = new int[m + 1];
        index = findPattern();
    }

    static boolean suits(int rows, double products) {
        double size = rows * (rows + 1.0) / 2;
        return size <= LARGEST_TRIANGLE && PRODUCTS_PER_ENTRY * size <= products;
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
        weights = columnWeights;
        team.run(triangles.length, true, job);
        Arrays.fill(result, 0, index.length, 0);
        for (double[] triangle : triangles) {
            for (int i = 0; i < offset.length; i++) {
                for (int k = start[i], end = start[i + 1]; k < end; k++) {
                    int at = offset[i] + index[k];
                    result[k] += triangle[at];
                    triangle[at] = 0;
                }
            }
        }
    }

    private int[] findPattern() {
        int[] rowOf = matrix.index();
        boolean[] present = new boolean[triangles[0].length];
        for (int j : columns) {
            for (int first = matrix.start()[j], end = matrix.start()[j + 1]; end - first > 1; first++) {
                int at = offset[rowOf[first]];
                for (int k = first + 1; end - k > 0; k++) {
                    present[at + rowOf[k]] = true;
                }
            }
        }
        int[] pattern = new int[present.length];
        int count = 0;
        for (int i = 0; i < offset.length; i++) {
            pattern[count++] = i;
            for (int k = i + 1; k < offset.length; k++) {
                pattern[count] = k;
                count += present[offset[i] + k] ? 1 : 0;
            }
            start[i + 1] = count;
        }
        return Arrays.copyOf(pattern, count);
    }

    /** Takes a column's entries two at a time, which halves the number of short inner loops. */
    private void addColumns(int part, int worker) {
        double[] sum = triangles[part];
        double[] value = matrix.value();
        int[] rowOf = matrix.index();
        for (int c = partStart[part], last = partStart[part + 1]; c < last; c++) {
            int j = columns[c];
            double weight = weights[j];
            int first = matrix.start()[j];
            int end = matrix.start()[j + 1];
            for (; end - first > 1; first += 2) {
                int at = offset[rowOf[first]];
                int nextAt = offset[rowOf[first + 1]];
                double scaled = weight * value[first];
                double nextScaled = weight * value[first + 1];
                sum[at + rowOf[first]] += scaled * value[first];
                for (int k = first + 1; end - k > 0; k++) {
                    int row = rowOf[k];
                    double entry = value[k];
                    sum[at + row] += scaled * entry;
                    sum[nextAt + row] += nextScaled * entry;
                }
            }
            if (first < end) {
                sum[offset[rowOf[first]] + rowOf[first]] += weight * value[first] * value[first];
            }
        }
    }
}
