package org.lpbench.linalg.internal;

import java.util.Arrays;

/** One bit for each entry of a vector that may be nonzero. Unlike a {@code BitSet}, it has no upkeep when a bit is set. */
final class Marks {
    final long[] words;

    Marks(int length) {
        words = new long[length / Long.SIZE + 1];
    }

    void set(int k) {
        words[k >> 6] |= 1L << k;
    }

    void setRange(int from, int to) {
        for (int word = from >> 6; word << 6 < to; word++) {
            long head = word << 6 < from ? -1L << from : -1L;
            long tail = (word + 1) << 6 > to ? -1L >>> -to : -1L;
            words[word] |= head & tail;
        }
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    /** Unmarks every entry, and sets those of a vector to zero. */
    void clear(double[] x) {
        for (int word = 0; word < words.length; word++) {
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                x[(word << 6) + Long.numberOfTrailingZeros(bits)] = 0;
            }
            words[word] = 0;
        }
    }

    /** The first marked entry from {@code from} on, or a number not below {@code to} if there is none before that. */
    int next(int from, int to) {
        int word = from >> 6;
        long bits = words[word] & -1L << from;
        while (bits == 0) {
            if (++word << 6 >= to) {
                return to;
            }
            bits = words[word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }

    /** Unmarks and returns the last marked entry of a range, or a number below it. No later entry may be marked. */
    int takeLast(int from, int to) {
        for (int word = to >> 6; word >= from >> 6; word--) {
            long bits = words[word];
            if (bits != 0) {
                int k = (word << 6) + 63 - Long.numberOfLeadingZeros(bits);
                words[word] = k < from ? bits : bits ^ 1L << k;
                return k;
            }
        }
        return -1;
    }
}
