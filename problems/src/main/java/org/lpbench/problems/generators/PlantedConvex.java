package org.lpbench.problems.generators;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.linalg.Vectors;
import org.lpbench.problems.Instance;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.QuadraticFunction;
import org.lpbench.problems.Reference;
import org.lpbench.problems.SmoothFunction;

/**
 * Convex programs built backwards from a point and multipliers that meet the optimality conditions: whatever the other
 * terms contribute to the Lagrangian's gradient there, the linear cost cancels.
 */
final class PlantedConvex {
    static final List<Parameter> PARAMETERS = List.of(Parameter.size(4, 1_000_000), Parameter.SEED);

    private static final int TERM_WIDTH = 4;
    private static final int BAND = 20;

    private final ProblemBuilder model;
    private final MatlabRandom random;
    private final double[] x;
    private final double[] cost;
    private double nonlinearObjective;
    private int rows;

    private PlantedConvex(String name, int n, MatlabRandom random, double least, double lower, double upper) {
        this.random = random;
        model = new ProblemBuilder(name);
        x = new double[n];
        cost = new double[n];
        for (int j = 0; j < n; j++) {
            x[j] = random.between(least, 1);
            model.addColumn("x" + (j + 1), 0, lower, upper);
        }
    }

    /** A strictly convex quadratic objective, n/2 ellipsoidal constraints and n/10 equations. */
    static Instance qcqp(String name, int n, MatlabRandom random) {
        PlantedConvex program = new PlantedConvex(name, n, random, -1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        QuadraticFunction.Builder objective = new QuadraticFunction.Builder();
        for (int j = 0; j < n; j++) {
            program.addSquare(objective.add(j, j, random.between(0.1, 1)), program.nearby(j));
        }
        QuadraticFunction form = objective.build();
        program.model.addQuadratic(form);
        program.nonlinearObjective = program.cancelGradient(form, 1);
        for (int j = 0; j < n; j += 2) {
            int[] columns = program.nearby(j);
            program.addInequality(
                    program.addSquare(program.addSquare(new QuadraticFunction.Builder(), columns), columns)
                            .build());
        }
        return program.finish(10);
    }

    /** The most entropy, less a linear cost, under n/4 equations. */
    static Instance entropy(String name, int n, MatlabRandom random) {
        PlantedConvex program = new PlantedConvex(name, n, random, 0.01, 0, POSITIVE_INFINITY);
        SmoothFunction objective = new NegativeEntropy(n);
        program.model.objectiveFunction(objective);
        program.nonlinearObjective = program.cancelGradient(objective, 1);
        return program.finish(4);
    }

    /** A geometric program in its convex form: n log-sum-exp constraints and n/10 equations, within a box. */
    static Instance geometric(String name, int n, MatlabRandom random) {
        PlantedConvex program = new PlantedConvex(name, n, random, -1, -10, 10);
        for (int j = 0; j < n; j++) {
            double[][] exponents = new double[TERM_WIDTH][TERM_WIDTH];
            Stream.of(exponents).forEach(monomial -> Arrays.setAll(monomial, k -> random.between(-2, 2)));
            program.addInequality(new LogSumExp(program.nearby(j), exponents));
        }
        return program.finish(10);
    }

    /** Distinct columns, from the given one onwards. */
    private int[] nearby(int first) {
        Set<Integer> columns = new LinkedHashSet<>(List.of(first));
        while (columns.size() < TERM_WIDTH) {
            columns.add((first + random.below(BAND)) % x.length);
        }
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    private QuadraticFunction.Builder addSquare(QuadraticFunction.Builder form, int[] columns) {
        double[] weights = IntStream.of(columns)
                .mapToDouble(column -> random.between(-1, 1))
                .toArray();
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                form.add(columns[i], columns[j], weights[i] * weights[j]);
            }
        }
        return form;
    }

    /** Half of the inequalities are active, with a positive multiplier. */
    private void addInequality(SmoothFunction function) {
        boolean active = random.next() < 0.5;
        double value = cancelGradient(function, active ? random.between(0.1, 1) : 0);
        model.rowFunction(
                model.addRow("r" + ++rows, NEGATIVE_INFINITY, value + (active ? 0 : random.between(0.1, 1))), function);
    }

    /** Takes a multiple of the function's gradient off the cost, and returns the function's value. */
    private double cancelGradient(SmoothFunction function, double multiplier) {
        int[] columns = function.columns();
        double[] gradient = new double[columns.length];
        function.gradient(function.gather(x), gradient);
        for (int k = 0; k < columns.length; k++) {
            cost[columns[k]] -= multiplier * gradient[k];
        }
        return function.value(function.gather(x));
    }

    private Instance finish(int columnsPerEquation) {
        for (int first = 0; first < x.length; first += columnsPerEquation) {
            int row = model.addRow("r" + ++rows, 0, 0);
            double multiplier = random.between(-1, 1);
            double activity = 0;
            for (int j : nearby(first)) {
                double a = random.between(-1, 1);
                model.add(row, j, a);
                activity += a * x[j];
                cost[j] += a * multiplier;
            }
            model.rowBounds(row, activity, activity);
        }
        IntStream.range(0, x.length).forEach(j -> model.addCost(j, cost[j]));
        return new Instance(
                model.build(), Reference.optimal(nonlinearObjective + Vectors.dot(cost, x), "construction"));
    }
}
