package org.lpbench.runner.worker;

import java.util.Random;

/**
 * A fixed workload whose time shows how fast the machine is at this moment: sparse products, which wait on the cache,
 * and dense ones, which wait on arithmetic. It uses no solver's code, and must never change, or stored runs would
 * stop being comparable.
 */
final class Calibration {
    private static final int SIZE = 1 << 12;
    private static final int ENTRIES_PER_ROW = 8;
    private static final int ROUNDS = 100;

    private final int[] index =
            new Random(1).ints(SIZE * ENTRIES_PER_ROW, 0, SIZE).toArray();
    private final double[] value = new Random(2).doubles(SIZE * ENTRIES_PER_ROW).toArray();
    private final double[] x = new Random(3).doubles(SIZE).toArray();
    private final double[] y = new double[SIZE];

    /** Runs the workload and returns its time. */
    double seconds() {
        long startedAt = System.nanoTime();
        for (int round = 0; round < ROUNDS; round++) {
            sweep();
        }
        return (System.nanoTime() - startedAt) / 1e9;
    }

    private void sweep() {
        for (int i = 0; i < SIZE; i++) {
            double sum = 0;
            for (int k = i * ENTRIES_PER_ROW; k < (i + 1) * ENTRIES_PER_ROW; k++) {
                sum += value[k] * x[index[k]];
            }
            y[i] = sum;
        }
        for (int pass = 0; pass < ENTRIES_PER_ROW; pass++) {
            for (int i = 0; i < SIZE; i++) {
                y[i] = 0.5 * y[i] + x[i];
            }
        }
    }
}
