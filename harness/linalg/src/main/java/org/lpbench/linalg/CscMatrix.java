package org.lpbench.linalg;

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

    /** A copy with entry (i, j) multiplied by {@code rowFactor[i] * columnFactor[j]}. It shares the pattern. */
    public CscMatrix scaled(double[] rowFactor, double[] columnFactor) {
        double[] scaled = new double[nonzeros()];
        for (int j = 0; j < columns; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                scaled[k] = value[k] * rowFactor[index[k]] * columnFactor[j];
            }
        }
        return new CscMatrix(rows, columns, start, index, scaled);
    }
}
