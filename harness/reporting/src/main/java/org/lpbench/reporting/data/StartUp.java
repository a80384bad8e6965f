package org.lpbench.reporting.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Finds the commands whose time is mostly that of starting a program and reading the model.
 *
 * <p>Such a command reports under half of its time. If it reports none, its times are nearly all alike, and several
 * times those of a rival.
 */
final class StartUp {
    private static final double DOMINANT_SHARE = 0.5;

    /** Without a reported time, even times suggest start-up only if a rival shows that the problems need far less. */
    private static final double RIVALS_SHARE = 0.2;

    private StartUp() {}

    /** A warning for each such solver. */
    static Map<String, String> in(Results results) {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (String solver : results.solvers()) {
            List<Cell> solved = results.cells(results.everything(), solver).stream()
                    .filter(cell -> Double.isFinite(cell.seconds()) && !cell.imported())
                    .toList();
            List<Cell> reporting = solved.stream()
                    .filter(cell -> Double.isFinite(Measure.REPORTED_SECONDS.of(cell)))
                    .toList();
            String opening = "Start-up dominates the time of " + solver;
            if (median(reporting, cell -> Measure.REPORTED_SECONDS.of(cell) / cell.seconds()) < DOMINANT_SHARE) {
                warnings.put(
                        solver,
                        opening + ": in the median it takes " + Words.number(median(reporting, Cell::seconds))
                                + " s, and reports " + Words.number(median(reporting, Measure.REPORTED_SECONDS::of))
                                + " s of solving. 'lpbench report --clock reported' compares the solving alone.");
            } else if (reporting.isEmpty() && looksLikeStartUp(results, solved)) {
                warnings.put(
                        solver,
                        opening + ", to judge by its shortest solve of " + Words.number(shortest(solved))
                                + " s. Let the command report its own time, and use 'lpbench report --clock reported'.");
            }
        }
        return warnings;
    }

    private static boolean looksLikeStartUp(Results results, List<Cell> solved) {
        return solved.size() > 1
                && solved.get(0).representative().exitCode() != null
                && shortest(solved) > DOMINANT_SHARE * median(solved, Cell::seconds)
                && median(solved, cell -> shortest(results.cellsOn(cell.problem())) / cell.seconds()) < RIVALS_SHARE;
    }

    private static double shortest(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> !cell.imported())
                .mapToDouble(Cell::seconds)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    private static double median(List<Cell> cells, ToDoubleFunction<Cell> value) {
        return Statistics.median(cells.stream().mapToDouble(value).filter(Double::isFinite));
    }
}
