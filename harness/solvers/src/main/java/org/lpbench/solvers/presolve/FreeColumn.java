package org.lpbench.solvers.presolve;

import static org.lpbench.solvers.presolve.LinkedMatrix.END;

/**
 * A short column that is free, or whose bounds its rows imply, is substituted: a singleton from any row, whose active
 * side its cost then decides, and a longer one from an equation, if that adds no entries.
 */
final class FreeColumn {
    private static final int LONGEST = 3;
    private static final double LEAST_PIVOT_RATIO = 1e-2;
    /** A longer row's activities are not recomputed for each of its columns; it waits for the next round. */
    private static final int LONGEST_RECOMPUTED_ROW = 64;

    private FreeColumn() {}

    static boolean apply(Model model, int column) {
        LinkedMatrix matrix = model.matrix();
        int length = matrix.columns().length(column);
        if (length > LONGEST) {
            return false;
        }
        int best = END;
        for (int entry = matrix.columns().first(column);
                entry != END;
                entry = matrix.columns().next(entry)) {
            int row = matrix.rows().of(entry);
            boolean addsNoEntries = (matrix.rows().length(row) - 2L) * (length - 2) <= 2;
            if ((length == 1 || (model.isEquality(row) && addsNoEntries))
                    && (best == END
                            || matrix.rows().length(row)
                                    < matrix.rows().length(matrix.rows().of(best)))) {
                best = entry;
            }
        }
        if (best == END || !isImplied(model, column, -1) || !isImplied(model, column, 1) || !isStable(matrix, best)) {
            return false;
        }
        int row = matrix.rows().of(best);
        double multiplier = model.cost(column) / matrix.value(best);
        double rightHandSide = model.rowBound(
                row, multiplier != 0 ? -multiplier : Math.abs(model.rowLower(row)) - Math.abs(model.rowUpper(row)));
        if (Double.isFinite(rightHandSide)) {
            Substitution.substitute(model, best, rightHandSide);
        }
        return Double.isFinite(rightHandSide);
    }

    /** Whether some row keeps the column within its bound on this side. */
    private static boolean isImplied(Model model, int column, int side) {
        LinkedMatrix matrix = model.matrix();
        double bound = model.bound(column, side);
        boolean implied = Double.isInfinite(bound);
        for (int entry = matrix.columns().first(column);
                entry != END && !implied;
                entry = matrix.columns().next(entry)) {
            int row = matrix.rows().of(entry);
            double a = matrix.value(entry);
            int rowSide = a > 0 ? side : -side;
            if (model.activities().isCurrent(row) || matrix.rows().length(row) <= LONGEST_RECOMPUTED_ROW) {
                double reach =
                        (model.rowBound(row, rowSide) - model.activities().extremeWithout(entry, -rowSide)) / a;
                implied = Model.atMost(side * reach, side * bound)
                        && model.activities().uncertainty(row, -rowSide) < 1e-8 * Math.abs(a);
            }
        }
        return implied;
    }

    /** A pivot far below its row's other entries would magnify their errors in postsolve. */
    private static boolean isStable(LinkedMatrix matrix, int pivot) {
        double limit = Math.abs(matrix.value(pivot)) / LEAST_PIVOT_RATIO;
        for (int entry = matrix.rows().first(matrix.rows().of(pivot));
                entry != END;
                entry = matrix.rows().next(entry)) {
            if (Math.abs(matrix.value(entry)) > limit) {
                return false;
            }
        }
        return true;
    }
}
