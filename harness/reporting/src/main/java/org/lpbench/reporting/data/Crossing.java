package org.lpbench.reporting.data;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * Which of two solvers is ahead at the large end of a family, and from what n.
 *
 * @param at where the time curves last cross, interpolated on logarithmic axes; NaN if the leader is ahead throughout
 * @param smallest the first size at which the two can be compared
 */
public record Crossing(String leader, double at, double smallest, double largest) {
    /** Compares time curves. A time-out counts as the time limit, unless both solvers have one. */
    public static Optional<Crossing> of(Results results, Group group, String first, String second) {
        ToDoubleFunction<Cell> atLeast = cell -> cell.timedOut() ? cell.chargedSeconds() : cell.seconds();
        NavigableMap<Double, Double> secondTimes = results.curve(group, second, atLeast);
        NavigableMap<Double, Double> logRatio = new TreeMap<>();
        results.curve(group, first, atLeast).forEach((n, time) -> {
            Double other = secondTimes.get(n);
            if (other != null && !other.equals(time) && time > 0 && other > 0) {
                logRatio.put(n, StrictMath.log(time / other));
            }
        });
        if (logRatio.size() < 2) {
            return Optional.empty();
        }
        Map.Entry<Double, Double> after = logRatio.lastEntry();
        double side = Math.signum(after.getValue());
        double at = Double.NaN;
        for (Map.Entry<Double, Double> before : logRatio.descendingMap().entrySet()) {
            if (Math.signum(before.getValue()) != side) {
                double share = before.getValue() / (before.getValue() - after.getValue());
                at = before.getKey() * StrictMath.pow(after.getKey() / before.getKey(), share);
                break;
            }
            after = before;
        }
        return Optional.of(new Crossing(side < 0 ? first : second, at, logRatio.firstKey(), logRatio.lastKey()));
    }
}
