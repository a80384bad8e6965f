package org.lpbench.solvers.presolve;

/** Bounds that a row puts on one of its columns are stated on the column. Their multiplier is really the row's. */
record ImpliedBounds(int row, Line entries, int column, double coefficient, boolean raisedLower, boolean loweredUpper)
        implements Undo {
    /** Tightens the entry's column to what its row implies, given the range of the row's other terms; false if they cross. */
    static boolean impose(Model model, int entry, double othersLeast, double othersGreatest) {
        LinkedMatrix matrix = model.matrix();
        int row = matrix.rows().of(entry);
        int column = matrix.columns().of(entry);
        double a = matrix.value(entry);
        double least = Model.subtract(model.rowLower(row), othersGreatest) / a;
        double greatest = Model.subtract(model.rowUpper(row), othersLeast) / a;
        double lower = Math.max(model.lower(column), Math.min(least, greatest));
        double upper = Math.min(model.upper(column), Math.max(least, greatest));
        if (!Model.atMost(lower, upper)) {
            return false;
        }
        if (lower > model.lower(column) || upper < model.upper(column)) {
            model.undos()
                    .add(new ImpliedBounds(
                            row, matrix.row(row), column, a, lower > model.lower(column), upper < model.upper(column)));
            model.setBounds(column, Math.min(lower, model.upper(column)), upper);
        }
        return true;
    }

    @Override
    public void undo(Solution solution) {
        if (solution.z[column] > 0 ? raisedLower : loweredUpper) {
            solution.raiseMultiplier(row, entries, solution.z[column] / coefficient);
        }
    }
}
