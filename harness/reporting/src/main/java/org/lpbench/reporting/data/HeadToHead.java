package org.lpbench.reporting.data;

import java.util.List;
import java.util.Map;

/**
 * One solver against another on the problems that both solved, so that no charge for a failure enters.
 *
 * @param timeRatio the first's shifted geometric mean time over the second's, or NaN if they share no problem
 * @param iterationRatio the geometric mean of the ratios of their iterations, where both took any
 * @param medianRatio the median of the ratios of their times, in which every problem has the same weight
 */
public record HeadToHead(
        String solver,
        String against,
        int problems,
        Statistics.Interval timeRatio,
        double iterationRatio,
        double medianRatio) {
    /** A comparison whose median is not known. */
    public HeadToHead(
            String solver, String against, int problems, Statistics.Interval timeRatio, double iterationRatio) {
        this(solver, against, problems, timeRatio, iterationRatio, Double.NaN);
    }

    public static HeadToHead of(Results results, Group group, String solver, String against) {
        return results.headToHeads.get(
                group,
                List.of(solver, against),
                () -> of(solver, against, results.pairs(group, solver, against), results.shift()));
    }

    /** The same for any cells that have been paired, problem by problem. */
    public static HeadToHead of(String solver, String against, List<Map.Entry<Cell, Cell>> pairs, double shift) {
        List<Map.Entry<Cell, Cell>> both = pairs.stream()
                .filter(pair -> Double.isFinite(
                        pair.getKey().seconds() + pair.getValue().seconds()))
                .toList();
        double meanLogRatio = both.stream()
                .mapToDouble(pair -> StrictMath.log(
                        pair.getKey().iterations() / pair.getValue().iterations()))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return new HeadToHead(
                solver,
                against,
                both.size(),
                Statistics.bootstrapRatio(
                        both.stream()
                                .mapToDouble(pair -> pair.getKey().seconds())
                                .toArray(),
                        both.stream()
                                .mapToDouble(pair -> pair.getValue().seconds())
                                .toArray(),
                        shift),
                StrictMath.exp(meanLogRatio),
                // Taken on logarithms, the median of an even number is the reciprocal of the other solver's.
                StrictMath.exp(Statistics.median(both.stream()
                        .mapToDouble(pair -> StrictMath.log(Math.max(
                                        Statistics.CLOCK_RESOLUTION,
                                        pair.getKey().seconds())
                                / Math.max(
                                        Statistics.CLOCK_RESOLUTION,
                                        pair.getValue().seconds()))))));
    }
}
