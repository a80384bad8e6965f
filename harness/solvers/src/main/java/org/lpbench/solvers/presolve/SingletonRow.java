package org.lpbench.solvers.presolve;

/** A row with one entry is a bound on its column. */
final class SingletonRow {
    private SingletonRow() {}

    static boolean apply(Model model, int row) {
        LinkedMatrix.Lists rows = model.matrix().rows();
        boolean applies = rows.length(row) == 1 && ImpliedBounds.impose(model, rows.first(row), 0, 0);
        if (applies) {
            model.removeRow(row);
        }
        return applies;
    }
}
