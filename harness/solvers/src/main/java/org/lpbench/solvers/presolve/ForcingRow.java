package org.lpbench.solvers.presolve;

/** A row that can be met only at one extreme of its activity fixes all of its columns. */
record ForcingRow(int row, int side, Line entries) implements Undo {
    static boolean apply(Model model, int row) {
        for (int side = -1; side <= 1; side += 2) {
            double extreme = model.activities().extreme(row, side);
            double bound = model.rowBound(row, -side);
            if (Double.isFinite(extreme)
                    && Math.abs(extreme - bound) <= model.activities().uncertainty(row, side)) {
                Line entries = model.matrix().row(row);
                model.undos().add(new ForcingRow(row, side, entries));
                model.removeRow(row);
                for (int k = 0; k < entries.length(); k++) {
                    double value = model.bound(entries.index()[k], side * entries.value()[k]);
                    model.setBounds(entries.index()[k], value, value);
                }
                return true;
            }
        }
        return false;
    }

    /** The multiplier is the smallest that gives every column's reduced cost the sign of the bound that it sits at. */
    @Override
    public void undo(Solution solution) {
        double size = 0;
        for (int k = 0; k < entries.length(); k++) {
            size = Math.max(size, side * solution.z[entries.index()[k]] / entries.value()[k]);
        }
        solution.raiseMultiplier(row, entries, side * size);
    }
}
