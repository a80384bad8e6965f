package org.lpbench.linalg.internal;

import java.util.Arrays;

/**
 * The row transformations of the updates. Eta t is the combination of U's rows that update t made its last row, and it
 * gives the entry of the pivot that the update added. Its entries are also linked by pivot, so that a hypersparse solve
 * need not look at every eta.
 */
final class RowEtas {
    private static final int END = -1;

    private final Triangles lu;
    private final SparseLines lines;
    private final int[] firstSlot;
    private int[] nextSlot = new int[0];
    private int[] pivotOfSlot = new int[0];
    private int entries;

    RowEtas(Triangles lu, int mostUpdates) {
        this.lu = lu;
        lines = new SparseLines(mostUpdates, lu.order);
        firstSlot = new int[lu.order + mostUpdates];
        Arrays.fill(firstSlot, END);
    }

    void clear() {
        for (int slot = 0; slot < entries; slot++) {
            firstSlot[lines.index[slot]] = END;
        }
        entries = 0;
        lines.clear();
    }

    int entries() {
        return entries;
    }

    /** Adds a multiple of the one line of {@code row}, as the eta of a new pivot. */
    void add(int pivot, SparseLines row, double scale) {
        int eta = pivot - lu.order;
        lines.open(eta, row.length(0));
        if (nextSlot.length < lines.index.length) {
            nextSlot = Arrays.copyOf(nextSlot, lines.index.length);
            pivotOfSlot = Arrays.copyOf(pivotOfSlot, lines.index.length);
        }
        for (int slot = 0; slot < row.end[0]; slot++) {
            int k = row.index[slot];
            lines.put(eta, k, scale * row.value[slot]);
            nextSlot[entries] = firstSlot[k];
            pivotOfSlot[entries] = pivot;
            firstSlot[k] = entries++;
        }
    }

    void apply(double[] x) {
        for (int k = lu.order; k < lu.pivots; k++) {
            x[k] = lines.dot(k - lu.order, x);
        }
    }

    void apply(double[] x, Marks marks) {
        long[] words = marks.words;
        for (int word = 0; word << 6 < lu.pivots && entries > 0; word++) {
            // An eta may mark a later bit of the same word, so the word is read again each time.
            for (long bits = words[word]; bits != 0; bits = words[word] & -Long.lowestOneBit(bits) << 1) {
                int k = (word << 6) + Long.numberOfTrailingZeros(bits);
                double entry = x[k];
                for (int slot = firstSlot[k]; slot != END && entry != 0; slot = nextSlot[slot]) {
                    x[pivotOfSlot[slot]] += lines.value[slot] * entry;
                    marks.set(pivotOfSlot[slot]);
                }
            }
        }
    }

    void applyTransposed(double[] x) {
        for (int k = lu.pivots - 1; k >= lu.order; k--) {
            double entry = x[k];
            if (entry != 0) {
                x[k] = 0;
                lines.subtract(k - lu.order, -entry, x);
            }
        }
    }

    void applyTransposed(double[] x, Marks marks) {
        for (int k = marks.takeLast(lu.order, lu.pivots); k >= lu.order; k = marks.takeLast(lu.order, k)) {
            double entry = x[k];
            if (entry != 0) {
                x[k] = 0;
                lines.subtract(lines.start[k - lu.order], lines.end[k - lu.order], -entry, x, marks.words);
            }
        }
    }
}
