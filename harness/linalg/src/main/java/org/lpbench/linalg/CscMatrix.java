package org.lpbench.linalg;

import java.util.Arrays;

/**
 * A matrix in compressed columns: column j holds the entries {@code start[j]} up to {@code start[j + 1]}. The arrays
 * are shared, not copied, and may be longer than needed. Rows need not ascend unless a method says so.
 */
public record CscMatrix(int rows, int columns, int[] start, int[] index, double[] value) {
    public static CscMatrix zero(int rows, int columns) {
        return new CscMatrix(rows, columns, new int[columns + 1], new int[0], new double[0]);
    }

    public int nonzeros() {
        return start[columns];
    }

    public int length(int column) {
        return start[column + 1] - start[column];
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
