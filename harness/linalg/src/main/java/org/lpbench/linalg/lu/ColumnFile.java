package org.lpbench.linalg.lu;

import java.util.Arrays;
import org.lpbench.linalg.Capacity;

/** Sparse columns stored one after another, which can be emptied and refilled. */
final class ColumnFile {
    private int[] start = new int[16];
    private int[] index = new int[64];
    private double[] value = new double[64];
    private int columns;
    private int count;

    void clear() {
        columns = 0;
        count = 0;
    }

    int columns() {
        return columns;
    }

    int start(int column) {
        return start[column];
    }

    int index(int entry) {
        return index[entry];
    }

    void add(int row, double entry) {
        if (count == index.length) {
            index = Arrays.copyOf(index, Capacity.grown(count));
            value = Arrays.copyOf(value, index.length);
        }
        index[count] = row;
        value[count++] = entry;
    }

    void endColumn() {
        if (columns + 2 > start.length) {
            start = Arrays.copyOf(start, Capacity.grown(start.length));
        }
        start[++columns] = count;
    }

    /** {@code x -= factor * column}. */
    void subtract(int column, double factor, double[] x) {
        if (factor != 0) {
            for (int k = start[column], end = start[column + 1]; k < end; k++) {
                x[index[k]] -= factor * value[k];
            }
        }
    }

    double dot(int column, double[] x) {
        double sum = 0;
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
            sum += value[k] * x[index[k]];
        }
        return sum;
    }
}
