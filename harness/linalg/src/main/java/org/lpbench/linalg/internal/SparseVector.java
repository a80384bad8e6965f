package org.lpbench.linalg.internal;

import java.util.Arrays;

/**
 * A vector stored in full, with a list of its nonzeros so that work on it is proportional to their number. The first
 * {@link #count()} entries of {@link #index()} name every nonzero once.
 */
public final class SparseVector {
    /** The weight of the latest solve in a running mean of densities. */
    static final double NEWEST_SHARE = 0.1;

    private final double[] value;
    private final int[] index;
    private int count;
    private double usualDensity;

    public SparseVector(int length) {
        value = new double[length];
        // A solve writes each candidate before it knows whether to count it.
        index = new int[length + 1];
    }

    public double[] value() {
        return value;
    }

    public int[] index() {
        return index;
    }

    public int count() {
        return count;
    }

    public void clear() {
        if (count > value.length / 8) {
            Arrays.fill(value, 0);
        } else {
            for (int k = 0; k < count; k++) {
                value[index[k]] = 0;
            }
        }
        count = 0;
    }

    /** Adds to an entry. One that cancels keeps a negligible value, so that it is not listed twice. */
    public void add(int i, double amount) {
        double old = value[i];
        if (old == 0) {
            index[count++] = i;
        }
        double sum = old + amount;
        value[i] = sum == 0 ? Double.MIN_NORMAL : sum;
    }

    /** Takes the nonzeros of a full vector. */
    public void load(double[] full) {
        clear();
        for (int i = 0; i < value.length; i++) {
            if (full[i] != 0) {
                value[i] = full[i];
                index[count++] = i;
            }
        }
    }

    public double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value[index[k]] * value[index[k]];
        }
        return sum;
    }

    /** The share of nonzeros in the recent solves into this vector, which predicts that of the next. */
    double usualDensity() {
        return usualDensity;
    }

    /** Ends a solve, which has written the arrays itself. */
    void endSolve(int nonzeros) {
        count = nonzeros;
        usualDensity += NEWEST_SHARE * (nonzeros / (value.length + 1.0) - usualDensity);
    }
}
