package org.lpbench.linalg;

import java.util.Arrays;

/** Builds a {@link CscMatrix} one column after another. */
public final class CscBuilder {
    private int[] start = new int[16];
    private int[] index;
    private double[] value;
    private int columns;
    private int count;

    public CscBuilder(int expectedEntries) {
        index = new int[Math.max(4, expectedEntries)];
        value = new double[index.length];
    }

    /** Adds an entry to the open column. */
    public void add(int row, double entry) {
        if (count == index.length) {
            int capacity = Capacity.grown(count);
            index = Arrays.copyOf(index, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        index[count] = row;
        value[count++] = entry;
    }

    /** Adds a multiple of another matrix's column to the open column. */
    public void addColumn(CscMatrix source, int column, double factor) {
        for (int k = source.start()[column]; k < source.start()[column + 1]; k++) {
            add(source.index()[k], factor * source.value()[k]);
        }
    }

    /** Closes the open column and returns its index. */
    public int endColumn() {
        if (columns + 2 > start.length) {
            start = Arrays.copyOf(start, Capacity.grown(start.length));
        }
        start[++columns] = count;
        return columns - 1;
    }

    public CscMatrix build(int rows) {
        return new CscMatrix(rows, columns, Arrays.copyOf(start, columns + 1), index, value);
    }
}
