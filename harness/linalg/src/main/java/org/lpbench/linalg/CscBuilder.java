package org.lpbench.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** Puts the open column's rows in ascending order, quickly if they already are. */
    public void sortColumn() {
        int from = start[columns];
        int ordered = from + 1;
        while (ordered < count && index[ordered - 1] < index[ordered]) {
            ordered++;
        }
        if (ordered < count) {
            double[] unsorted = Arrays.copyOfRange(value, from, count);
            long[] keys = IntStream.range(0, unsorted.length)
                    .mapToLong(k -> ((long) index[from + k] << Integer.SIZE) | k)
                    .sorted()
                    .toArray();
            for (int k = 0; k < keys.length; k++) {
                index[from + k] = (int) (keys[k] >> Integer.SIZE);
                value[from + k] = unsorted[(int) keys[k]];
            }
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
