package org.lpbench.problems.generators;

import org.apache.commons.math3.random.MersenneTwister;

/** MATLAB's default {@code rand} stream: MT19937, with 53 bits taken from each two outputs. */
final class MatlabRandom {
    private final MersenneTwister twister;

    /** Only the seed's low 32 bits count, as in {@code init_genrand}. */
    MatlabRandom(long seed) {
        twister = new MersenneTwister((int) seed);
    }

    double next() {
        int high = twister.nextInt() >>> 5;
        int low = twister.nextInt() >>> 6;
        return (high * 0x1p26 + low) * 0x1p-53;
    }

    double between(double low, double high) {
        return low + (high - low) * next();
    }

    int below(int bound) {
        return (int) (bound * next());
    }
}
