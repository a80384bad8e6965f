package org.lpbench.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A matrix in compressed columns: column j holds the entries {@code start[j]} up to {@code start[j + 1]}. The arrays
 * are shared, not copied, and may be longer than needed. Rows need not ascend unless a method says so.
 */
public record CscMatrix(int rows, int columns, int[] start, int[] index, double[] value) {
    public static CscMatrix zero(int rows, int columns) {
        return new CscMatrix(rows, columns, new int[columns + 1], new int[0], new double[0]);
    }

    /** The pattern of a full lower triangle, with room for its values. */
    public static CscMatrix fullTriangle(int order) {
        double[] value = Capacity.doubles(order * (order + 1L) / 2, "a dense triangle");
        int[] start = new int[order + 1];
        int[] index = new int[value.length];
        for (int j = 0; j < order; j++) {
            start[j + 1] = start[j] + order - j;
            for (int i = j; i < order; i++) {
                index[start[j] + i - j] = i;
            }
        }
        return new CscMatrix(order, order, start, index, value);
    }

    public int nonzeros() {
        return start[columns];
    }

    public int length(int column) {
        return start[column + 1] - start[column];
    }

    /** The entry on the diagonal of a column. */
    public double diagonal(int column) {
        double sum = 0;
        for (int k = start[column]; k < start[column + 1]; k++) {
            sum += index[k] == column ? value[k] : 0;
        }
        return sum;
    }

    /** The transpose, whose rows ascend within each column. */
    public CscMatrix transpose() {
        int count = nonzeros();
        int[] rowStart = new int[rows + 1];
        for (int k = 0; k < count; k++) {
            rowStart[index[k] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        int[] next = rowStart.clone();
        int[] columnOf = new int[count];
        double[] moved = new double[count];
        for (int j = 0; j < columns; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int slot = next[index[k]]++;
                columnOf[slot] = j;
                moved[slot] = value[k];
            }
        }
        return new CscMatrix(columns, rows, rowStart, columnOf, moved);
    }

    /** The product of one column with a vector. */
    public double dot(int column, double[] x) {
        double sum = 0;
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            sum += value[k] * x[index[k]];
        }
        return sum;
    }

    /** {@code y += factor * A x}. */
    public void addProduct(double factor, double[] x, double[] y) {
        for (int j = 0; j < columns; j++) {
            double scaled = factor * x[j];
            for (int k = start[j], end = start[j + 1]; k < end; k++) {
                y[index[k]] += value[k] * scaled;
            }
        }
    }

    /** {@code y += factor * A'x}. */
    public void addTransposedProduct(double factor, double[] x, double[] y) {
        for (int j = 0; j < columns; j++) {
            y[j] += factor * dot(j, x);
        }
    }

    /** Some ascending rows and the same columns of a square matrix, scaled on both sides and padded with zeros to a size. */
    public CscMatrix principal(int[] kept, double[] factor, int size) {
        if (nonzeros() == 0) {
            return zero(size, size);
        }
        CscBuilder part = new CscBuilder(nonzeros());
        for (int j : kept) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                int row = Arrays.binarySearch(kept, index[k]);
                if (row >= 0) {
                    part.add(row, value[k] * factor[index[k]] * factor[j]);
                }
            }
            part.endColumn();
        }
        IntStream.range(kept.length, size).forEach(padding -> part.endColumn());
        return part.build(size);
    }

    /** This matrix with a multiple of the identity after its last column. */
    public CscMatrix withIdentity(double factor) {
        int count = nonzeros();
        int[] longerStart = Arrays.copyOf(start, columns + rows + 1);
        int[] longerIndex = Arrays.copyOf(index, count + rows);
        double[] longerValue = Arrays.copyOf(value, count + rows);
        for (int i = 0; i < rows; i++) {
            longerIndex[count + i] = i;
            longerValue[count + i] = factor;
            longerStart[columns + i + 1] = count + i + 1;
        }
        return new CscMatrix(rows, columns + rows, longerStart, longerIndex, longerValue);
    }
}
