package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;
import org.lpbench.linalg.Capacity;

/**
 * The rows or columns of a sparse matrix, in one pool. Line k holds the entries from {@code start[k]} up to
 * {@code end[k]}, and has room up to {@code limit[k]}. A line that outgrows its room moves to the end of the pool, and
 * then {@link #index} and {@link #value} may be new arrays. The pool keeps its size from one use to the next.
 */
final class SparseLines {
    final int[] start;
    final int[] end;
    int[] index;
    double[] value;

    private final int[] limit;
    private int used;

    SparseLines(int lines, int capacity) {
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
        index = new int[capacity];
        value = new double[capacity];
    }

    /** Frees the pool. Each line must then be opened before it is used. */
    void clear() {
        used = 0;
    }

    /** Starts an empty line with room for some entries. */
    void open(int line, int room) {
        if ((long) used + room > index.length) {
            int capacity = Capacity.arrayLength(
                    Math.max((long) used + room, Capacity.grown(index.length)), 12, "the basis factor");
            index = Arrays.copyOf(index, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        start[line] = used;
        end[line] = used;
        used += room;
        limit[line] = used;
    }

    /** Gives back the spare room of the line that was opened last. */
    void close(int line) {
        used = end[line];
        limit[line] = used;
    }

    int length(int line) {
        return end[line] - start[line];
    }

    /** Makes room for more entries in a line. */
    void reserve(int line, int more) {
        if (end[line] + more > limit[line]) {
            int from = start[line];
            int length = length(line);
            open(line, 2 * length + more + 2);
            System.arraycopy(index, from, index, start[line], length);
            System.arraycopy(value, from, value, start[line], length);
            end[line] += length;
        }
    }

    /** Adds an entry to a line that has room for it. */
    void put(int line, int i, double entry) {
        int slot = end[line]++;
        index[slot] = i;
        value[slot] = entry;
    }

    /** The slot of an entry that is known to be in the line. */
    int find(int line, int i) {
        int slot = start[line];
        while (index[slot] != i) {
            slot = after(slot);
        }
        return slot;
    }

    /** Removes the entry in a slot, and returns its value. The line's last entry takes its place. */
    double remove(int line, int slot) {
        double removed = value[slot];
        int last = --end[line];
        index[slot] = index[last];
        value[slot] = value[last];
        return removed;
    }

    /** Moves a line's entries whose indices are below a limit to its front, and returns the slot at which they end. */
    int partition(int line, int limit) {
        int border = start[line];
        for (int slot = border, stop = end[line]; slot < stop; slot = after(slot)) {
            int i = index[slot];
            double entry = value[slot];
            index[slot] = index[border];
            value[slot] = value[border];
            index[border] = i;
            value[border] = entry;
            border += (i - limit) >>> 31;
        }
        return border;
    }

    /** Becomes the transpose of a square matrix, with spare room in each line. */
    void transpose(SparseLines source, int order, int spare) {
        Arrays.fill(end, 0, order, 0);
        for (int k = 0; k < order; k++) {
            for (int slot = source.start[k], stop = source.end[k]; slot < stop; slot = after(slot)) {
                end[source.index[slot]]++;
            }
        }
        clear();
        for (int k = 0; k < order; k++) {
            open(k, end[k] + spare);
        }
        for (int k = 0; k < order; k++) {
            for (int slot = source.start[k], stop = source.end[k]; slot < stop; slot = after(slot)) {
                put(source.index[slot], k, source.value[slot]);
            }
        }
    }

    /** {@code x -= factor * line}. */
    void subtract(int line, double factor, double[] x) {
        subtract(start[line], end[line], factor, x);
    }

    /** The same for the entries between two slots. */
    void subtract(int from, int to, double factor, double[] x) {
        int[] indices = index;
        double[] values = value;
        if (to - from > Indices.SHORT_LOOP) {
            for (int slot = from; slot < to; slot++) {
                x[indices[slot]] -= factor * values[slot];
            }
            return;
        }
        for (int slot = from; slot < to; slot = after(slot)) {
            x[indices[slot]] -= factor * values[slot];
        }
    }

    /** The same, and sets the bit of each entry that it touches. */
    void subtract(int from, int to, double factor, double[] x, long[] touched) {
        int[] indices = index;
        double[] values = value;
        for (int slot = from; slot < to; slot = after(slot)) {
            int i = indices[slot];
            x[i] -= factor * values[slot];
            touched[i >> 6] |= 1L << i;
        }
    }

    double dot(int line, double[] x) {
        int[] indices = index;
        double[] values = value;
        double sum = 0;
        for (int slot = start[line], stop = end[line]; slot < stop; slot = after(slot)) {
            sum += values[slot] * x[indices[slot]];
        }
        return sum;
    }
}
