package org.lpbench.solvers.internal.simplex;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.internal.BasisFactor;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.Scaling;

/**
 * An LP as the simplex method sees it: minimise {@code c'x} with {@code [A, -I] x = 0} and bounds on x, scaled. The
 * variables are the columns and then the rows' logicals. A logical's value is its row's activity, and its reduced cost
 * is its row's multiplier.
 *
 * @param unit a variable's value in the program is its value here times this
 * @param costFactor the objective here is the program's times this
 */
record ComputationalForm(CscMatrix a, double[] cost, double[] lower, double[] upper, double[] unit, double costFactor) {

    static ComputationalForm of(Program program) {
        return of(program, program.c());
    }

    /**
     * The form of a presolved program. Presolve may spread a huge penalty over many columns, which are then told apart
     * only by the costs that they had in the model. So those set the objective's scale, if they are the smaller.
     */
    static ComputationalForm of(Program program, double[] modelCosts) {
        Scaling scaling = SimplexScaling.of(program, modelCosts);
        int n = program.columns();
        CscMatrix a = program.a().withIdentity(BasisFactor.LOGICAL);
        double[] cost = new double[a.columns()];
        double[] lower = Arrays.copyOf(program.lower(), a.columns());
        double[] upper = Arrays.copyOf(program.upper(), a.columns());
        double[] unit = Arrays.copyOf(scaling.column(), a.columns());
        for (int j = 0; j < n; j++) {
            cost[j] = program.c()[j] * unit[j] * scaling.objective();
            for (int k = a.start()[j], end = a.start()[j + 1]; k < end; k++) {
                a.value()[k] *= scaling.row()[a.index()[k]] * unit[j];
            }
        }
        for (int i = 0; i < a.rows(); i++) {
            lower[n + i] = program.rowLower()[i];
            upper[n + i] = program.rowUpper()[i];
            unit[n + i] = 1 / scaling.row()[i];
        }
        for (int j = 0; j < unit.length; j++) {
            lower[j] /= unit[j];
            upper[j] /= unit[j];
        }
        return new ComputationalForm(a, cost, lower, upper, unit, scaling.objective());
    }

    int rows() {
        return a.rows();
    }

    int columns() {
        return a.columns() - a.rows();
    }

    int variables() {
        return a.columns();
    }

    /** The columns' part of a point or a direction, in the program's units. */
    double[] unscaledColumns(double[] x) {
        double[] unscaled = new double[columns()];
        Arrays.setAll(unscaled, j -> x[j] * unit[j]);
        return unscaled;
    }

    double[] unscaledMultipliers(double[] y) {
        double[] unscaled = new double[rows()];
        Arrays.setAll(unscaled, i -> y[i] / unit[columns() + i] / costFactor);
        return unscaled;
    }
}
