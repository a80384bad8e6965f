package org.lpbench.solvers.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.lpbench.solvers.presolve.LinkedMatrix.END;

/**
 * A column whose reduced cost has one sign for all admissible multipliers is fixed at the bound that the sign names.
 * The multipliers are bounded by their rows' senses and by singleton columns that lack a bound.
 */
final class DominatedColumn {
    private static final double MARGIN = 1e-9;

    private final Model model;
    private final LinkedMatrix matrix;
    private final double[] least;
    private final double[] greatest;

    /** Bounds the multipliers as the model now stands. They hold until a rule other than this one changes it. */
    private DominatedColumn(Model model) {
        this.model = model;
        matrix = model.matrix();
        least = new double[model.original().rows()];
        greatest = new double[least.length];
        model.liveRows().stream().forEach(row -> {
            least[row] = Double.isFinite(model.rowUpper(row)) ? NEGATIVE_INFINITY : 0;
            greatest[row] = Double.isFinite(model.rowLower(row)) ? POSITIVE_INFINITY : 0;
        });
        model.liveColumns().stream()
                .filter(column -> matrix.columns().length(column) == 1 && model.isLinear(column))
                .forEach(this::boundBySingleton);
    }

    /** Fixes a column that no row keeps from moving downhill; this covers an empty one. */
    static boolean apply(Model model, int column) {
        LinkedMatrix matrix = model.matrix();
        boolean canFall = model.cost(column) >= 0;
        boolean canRise = model.cost(column) <= 0;
        for (int entry = matrix.columns().first(column);
                entry != END && (canFall || canRise);
                entry = matrix.columns().next(entry)) {
            canFall &= Double.isInfinite(model.rowBound(matrix.rows().of(entry), -matrix.value(entry)));
            canRise &= Double.isInfinite(model.rowBound(matrix.rows().of(entry), matrix.value(entry)));
        }
        double value = canFall && canRise
                ? Math.min(Math.max(0, model.lower(column)), model.upper(column))
                : model.bound(column, canRise ? 1 : -1);
        return (canFall || canRise) && fixIfFinite(model, column, value);
    }

    /** Fixes every column that the singleton columns' bounds on the multipliers show to be dominated. */
    static void applyToAll(Model model) {
        DominatedColumn rule = new DominatedColumn(model);
        for (int column : model.liveColumns().stream().filter(model::isLinear).toArray()) {
            if (rule.reducedCostExceedsZero(column, 1)) {
                fixIfFinite(model, column, model.lower(column));
            } else if (rule.reducedCostExceedsZero(column, -1)) {
                fixIfFinite(model, column, model.upper(column));
            }
        }
    }

    private static boolean fixIfFinite(Model model, int column, double value) {
        if (Double.isFinite(value)) {
            FixedColumn.fix(model, column, value);
        }
        return Double.isFinite(value);
    }

    private void boundBySingleton(int column) {
        int entry = matrix.columns().first(column);
        int row = matrix.rows().of(entry);
        double a = matrix.value(entry);
        double balance = model.cost(column) / a;
        // Bounds that cross would let a column be fixed on the strength of one that is itself about to go.
        if (Double.isInfinite(model.bound(column, a)) && balance >= least[row]) {
            greatest[row] = Math.min(greatest[row], balance);
        }
        if (Double.isInfinite(model.bound(column, -a)) && balance <= greatest[row]) {
            least[row] = Math.max(least[row], balance);
        }
    }

    /** Whether {@code sign * (c - a'y)} is clearly positive throughout the bounds on y. */
    private boolean reducedCostExceedsZero(int column, int sign) {
        double worst = sign * model.cost(column);
        double terms = Math.abs(worst);
        for (int entry = matrix.columns().first(column);
                entry != END && Double.isFinite(worst);
                entry = matrix.columns().next(entry)) {
            double a = sign * matrix.value(entry);
            double term = a * (a > 0 ? greatest : least)[matrix.rows().of(entry)];
            worst -= term;
            terms += Math.abs(term);
        }
        return worst > MARGIN * terms;
    }
}
