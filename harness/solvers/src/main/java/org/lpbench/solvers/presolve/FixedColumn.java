package org.lpbench.solvers.presolve;

/** A column whose value is settled moves into the rows' bounds and the constant. */
record FixedColumn(int column, double value, double cost, Line entries) implements Undo {
    static boolean apply(Model model, int column) {
        boolean fixed = model.lower(column) == model.upper(column);
        if (fixed) {
            fix(model, column, model.lower(column));
        }
        return fixed;
    }

    static void fix(Model model, int column, double value) {
        Line entries = model.matrix().column(column);
        for (int k = 0; k < entries.length(); k++) {
            model.shiftRow(entries.index()[k], entries.value()[k] * value);
        }
        model.addConstant(model.cost(column) * value);
        model.undos().add(new FixedColumn(column, value, model.cost(column), entries));
        model.removeColumn(column);
    }

    @Override
    public void undo(Solution solution) {
        solution.x[column] = solution.datum(value);
        solution.z[column] = solution.datum(cost) - entries.dot(solution.y);
    }
}
