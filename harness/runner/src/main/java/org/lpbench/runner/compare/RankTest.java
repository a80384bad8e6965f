package org.lpbench.runner.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The stratified rank-sum test of van Elteren (1960) on logarithms of times, with one stratum for each problem. Ranks
 * make it deaf to the odd very slow repetition.
 */
record RankTest(List<Stratum> strata) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    record Stratum(double[] base, double[] next) {
        /** The Hodges-Lehmann estimate: the median of all differences. */
        double shift() {
            double[] differences = DoubleStream.of(next)
                    .flatMap(after -> DoubleStream.of(base).map(before -> after - before))
                    .sorted()
                    .toArray();
            return (differences[(differences.length - 1) / 2] + differences[differences.length / 2]) / 2;
        }
    }

    /** The mean of the strata's shifts. */
    double shift() {
        return strata.stream().mapToDouble(Stratum::shift).average().orElse(0);
    }

    /** The p-value against a shift, times the sign, of no more than the margin. */
    double pValue(int sign, double margin) {
        double excess = 0;
        double variance = 0;
        for (Stratum stratum : strata) {
            double pairs = (double) stratum.base.length * stratum.next.length;
            double size = stratum.base.length + stratum.next.length + 1.0;
            for (double after : stratum.next) {
                for (double before : stratum.base) {
                    excess += Math.signum(sign * (after - before) - margin) / 2 / size;
                }
            }
            variance += pairs / (12 * size);
        }
        return NORMAL.cumulativeProbability(-excess / Math.sqrt(variance));
    }
}
