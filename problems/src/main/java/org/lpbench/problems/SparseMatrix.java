package org.lpbench.problems;

import java.io.Serializable;
import java.util.Arrays;

/** An immutable matrix stored by columns. Within a column, rows ascend and no stored value is zero. */
public final class SparseMatrix implements Serializable {
    private static final long serialVersionUID = 1;
    private final int rows;
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    private SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
        this.rows = rows;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return starts.length - 1;
    }

    public int nonzeros() {
        return starts[columns()];
    }

    /** The first entry of a column. */
    public int start(int column) {
        return starts[column];
    }

    /** One past the last entry of a column. */
    public int end(int column) {
        return starts[column + 1];
    }

    public int row(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** The element at a position, found by bisection. */
    public double get(int row, int column) {
        int entry = Arrays.binarySearch(indices, start(column), end(column), row);
        return entry < 0 ? 0 : values[entry];
    }

    /** Receives the entries of a matrix. */
    @FunctionalInterface
    public interface EntryConsumer {
        void accept(int row, int column, double value);
    }

    /** Visits every entry, column by column. */
    public void forEach(EntryConsumer consumer) {
        for (int j = 0; j < columns(); j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                consumer.accept(indices[k], j, values[k]);
            }
        }
    }

    public int[] copyStarts() {
        return starts.clone();
    }

    public int[] copyIndices() {
        return indices.clone();
    }

    public double[] copyValues() {
        return values.clone();
    }

    public SparseMatrix transpose() {
        int[] rowStarts = startsOf(indices, indices.length, rows);
        int[] next = rowStarts.clone();
        int[] columnOf = new int[indices.length];
        double[] moved = new double[indices.length];
        for (int j = 0; j < columns(); j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                int slot = next[indices[k]]++;
                columnOf[slot] = j;
                moved[slot] = values[k];
            }
        }
        return new SparseMatrix(columns(), rowStarts, columnOf, moved);
    }

    private static int[] startsOf(int[] keys, int count, int buckets) {
        int[] starts = new int[buckets + 1];
        for (int k = 0; k < count; k++) {
            starts[keys[k] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }

    /** Collects entries in any order. Entries at one position are summed. */
    public static final class Builder {
        private int[] rowOf = new int[16];
        private int[] columnOf = new int[16];
        private double[] valueOf = new double[16];
        private int count;

        public Builder add(int row, int column, double value) {
            if (!Double.isFinite(value)) {
                throw new InputException("the coefficient at row " + row + ", column " + column + " is " + value);
            }
            if (count == rowOf.length) {
                int capacity = count + count / 2;
                rowOf = Arrays.copyOf(rowOf, capacity);
                columnOf = Arrays.copyOf(columnOf, capacity);
                valueOf = Arrays.copyOf(valueOf, capacity);
            }
            rowOf[count] = row;
            columnOf[count] = column;
            valueOf[count++] = value;
            return this;
        }

        /** Adds an entry, and its mirror image if it is off the diagonal. */
        public void addSymmetric(int row, int column, double value) {
            add(row, column, value);
            if (row != column) {
                add(column, row, value);
            }
        }

        public SparseMatrix build(int rows, int columns) {
            for (int k = 0; k < count; k++) {
                if (rowOf[k] < 0 || rowOf[k] >= rows || columnOf[k] < 0 || columnOf[k] >= columns) {
                    throw new InputException("the entry at row " + rowOf[k] + ", column " + columnOf[k]
                            + " lies outside a " + rows + " by " + columns + " matrix");
                }
            }
            int[] rowStarts = startsOf(rowOf, count, rows);
            int[] next = rowStarts.clone();
            int[] indices = new int[count];
            double[] values = new double[count];
            for (int k = 0; k < count; k++) {
                int slot = next[rowOf[k]]++;
                indices[slot] = columnOf[k];
                values[slot] = valueOf[k];
            }
            // Transposing sorts each column, which brings repeated positions together.
            return merged(new SparseMatrix(columns, rowStarts, indices, values).transpose());
        }

        private static SparseMatrix merged(SparseMatrix sorted) {
            int[] starts = new int[sorted.starts.length];
            int kept = 0;
            for (int j = 0; j < sorted.columns(); j++) {
                int k = sorted.start(j);
                while (k < sorted.end(j)) {
                    int row = sorted.indices[k];
                    double sum = 0;
                    while (k < sorted.end(j) && sorted.indices[k] == row) {
                        sum += sorted.values[k++];
                    }
                    if (sum != 0) {
                        sorted.indices[kept] = row;
                        sorted.values[kept++] = sum;
                    }
                }
                starts[j + 1] = kept;
            }
            return new SparseMatrix(
                    sorted.rows, starts, Arrays.copyOf(sorted.indices, kept), Arrays.copyOf(sorted.values, kept));
        }
    }
}
