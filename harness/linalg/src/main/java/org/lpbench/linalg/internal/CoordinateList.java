package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;
import org.lpbench.linalg.Capacity;

/**
 * A triangular factor as one list of steps {@code x[target] -= value * x[source]}, for solves whose result is dense.
 *
 * <p>A basis has a few entries in each line, so a solve that goes line by line spends most of its time on mispredicted
 * branches. One loop over all entries has none. Long lines repay a test for zero, and stay where they are.
 */
final class CoordinateList {
    private static final int LONG_LINE = 24;

    private final SparseLines lines;
    private int[] source = new int[0];
    private int[] target = new int[0];
    private double[] value = new double[0];
    private int size;

    /** For each long line: its number, its slots, its scale, and how many steps come before it. */
    private int[] longLines = new int[0];

    private double[] longScale = new double[0];
    private int longCount;

    /** Where each line's steps begin, or for a long line the complement of its place among those. */
    private final int[] place;

    CoordinateList(SparseLines lines, int order) {
        this.lines = lines;
        place = new int[order];
    }

    void clear() {
        size = 0;
        longCount = 0;
    }

    /** Adds the entries of a line between two of its slots, times a scale. Lines are added in the order of their use. */
    void add(int line, int from, int to, double scale) {
        if (to - from > LONG_LINE) {
            addLong(line, from, to, scale);
            return;
        }
        if (size + LONG_LINE > source.length) {
            int capacity = Capacity.arrayLength(Capacity.grown(size + LONG_LINE), 16, "the basis factor");
            source = Arrays.copyOf(source, capacity);
            target = Arrays.copyOf(target, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        place[line] = size;
        for (int slot = from; slot < to; slot = after(slot)) {
            source[size] = line;
            target[size] = lines.index[slot];
            value[size++] = scale * lines.value[slot];
        }
    }

    private void addLong(int line, int from, int to, double scale) {
        if (longCount == longScale.length) {
            longScale = Arrays.copyOf(longScale, Capacity.grown(longCount + 1));
            longLines = Arrays.copyOf(longLines, 4 * longScale.length);
        }
        longLines[4 * longCount] = line;
        longLines[4 * longCount + 1] = from;
        longLines[4 * longCount + 2] = to;
        longLines[4 * longCount + 3] = size;
        longScale[longCount] = scale;
        place[line] = ~longCount++;
    }

    /** Takes away the effect of a line that has been added. */
    void cancel(int line) {
        if (place[line] < 0) {
            longScale[~place[line]] = 0;
            return;
        }
        for (int step = place[line]; step < size && source[step] == line; step++) {
            value[step] = 0;
        }
    }

    void apply(double[] x, double negligible) {
        int done = 0;
        for (int k = 0; k < longCount; k++) {
            int before = longLines[4 * k + 3];
            apply(done, before, x);
            done = before;
            double factor = longScale[k] * x[longLines[4 * k]];
            if (Math.abs(factor) > negligible) {
                lines.subtract(longLines[4 * k + 1], longLines[4 * k + 2], factor, x);
            }
        }
        apply(done, size, x);
    }

    private void apply(int from, int to, double[] x) {
        int[] sources = source;
        int[] targets = target;
        double[] values = value;
        if (to - from > Indices.SHORT_LOOP) {
            for (int step = from; step < to; step++) {
                x[targets[step]] -= values[step] * x[sources[step]];
            }
        } else {
            for (int step = from; step < to; step = after(step)) {
                x[targets[step]] -= values[step] * x[sources[step]];
            }
        }
    }
}
