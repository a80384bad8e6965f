package org.lpbench.problems.generators;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lpbench.problems.Instance;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.Reference;

/**
 * A sparse LP built backwards from a pair x, y that meets the optimality conditions. It has equalities, inequalities,
 * ranges and repeated rows; free, fixed and boxed columns; and degeneracy on both sides. All data are small whole
 * numbers or halves, so the optimum is exact.
 */
final class PlantedProgram {
    static final List<Parameter> PARAMETERS = List.of(Parameter.size(2, 5_000_000), Parameter.SEED);

    private static final int BAND = 12;

    /** Bounds around a value, with a multiplier whose sign suits the bound that is active. */
    private record Side(double lower, double upper, double multiplier) {}

    private PlantedProgram() {}

    static Instance generate(String name, int n, MatlabRandom random) {
        ProblemBuilder model = new ProblemBuilder(name);
        double[] x = new double[n];
        double[] cost = new double[n];
        for (int j = 0; j < n; j++) {
            x[j] = random.below(11) - 3;
            Side side = drawSide(x[j], 0.04, random);
            cost[j] = side.multiplier();
            model.addColumn("x" + (j + 1), 0, side.lower(), side.upper());
        }
        int m = 1 + 2 * n / 3;
        Map<Integer, Double> row = new TreeMap<>();
        for (int i = 0; i < m; i++) {
            if (i == 0 || random.next() > 0.06) {
                row = drawRow((int) ((long) i * n / m), n, random);
            }
            double activity = 0;
            for (Map.Entry<Integer, Double> entry : row.entrySet()) {
                activity += entry.getValue() * x[entry.getKey()];
            }
            Side side = drawSide(activity, 0.4, random);
            model.addRow("r" + (i + 1), side.lower(), side.upper());
            for (Map.Entry<Integer, Double> entry : row.entrySet()) {
                model.add(i, entry.getKey(), entry.getValue());
                cost[entry.getKey()] += entry.getValue() * side.multiplier();
            }
        }
        double optimum = 0;
        for (int j = 0; j < n; j++) {
            model.addCost(j, cost[j]);
            optimum += cost[j] * x[j];
        }
        return new Instance(model.build(), Reference.optimal(optimum, "construction"));
    }

    /** Most entries lie near the diagonal, as in staircase models; a few link distant columns. */
    private static Map<Integer, Double> drawRow(int diagonal, int n, MatlabRandom random) {
        Map<Integer, Double> row = new TreeMap<>();
        for (int entries = 1 + random.below(8); entries > 0; entries--) {
            int column = random.next() < 0.1 ? random.below(n) : (diagonal + random.below(BAND)) % n;
            row.put(column, (1 + random.below(6)) * (random.next() < 0.4 ? -0.5 : 0.5));
        }
        return row;
    }

    private static Side drawSide(double value, double shareFixed, MatlabRandom random) {
        double multiplier = random.below(6);
        double below = random.next() < 0.7 ? NEGATIVE_INFINITY : value - 1 - random.below(5);
        double above = random.next() < 0.7 ? POSITIVE_INFINITY : value + 1 + random.below(5);
        if (random.next() < shareFixed) {
            return new Side(value, value, multiplier - 2);
        }
        double kind = random.next();
        if (kind < 0.4) {
            return new Side(value, above, multiplier);
        }
        if (kind < 0.55) {
            return new Side(below, value, -multiplier);
        }
        return new Side(kind < 0.9 ? value - 1 - multiplier : below, above, 0);
    }
}
