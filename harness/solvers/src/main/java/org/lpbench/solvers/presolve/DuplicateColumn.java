package org.lpbench.solvers.presolve;

/**
 * A multiple of another column, cost included, joins it as {@code x + ratio * copy}. This also rejoins the two halves
 * of a free variable, which would otherwise drift off together.
 */
record DuplicateColumn(
        int kept, int copy, double ratio, double keptLower, double keptUpper, double copyLower, double copyUpper)
        implements Undo {
    static void applyToAll(Model model) {
        ParallelLines.amongColumns(
                model.matrix(),
                model.liveColumns().stream().filter(model::isLinear).toArray(),
                (kept, copy, ratio) -> merge(model, kept, copy, ratio));
    }

    private static boolean merge(Model model, int kept, int copy, double ratio) {
        if (Model.subtract(model.cost(copy), ratio * model.cost(kept)) != 0) {
            return false;
        }
        model.undos()
                .add(new DuplicateColumn(
                        kept, copy, ratio, model.lower(kept), model.upper(kept), model.lower(copy), model.upper(copy)));
        model.setBounds(
                kept,
                model.lower(kept) + ratio * model.bound(copy, -ratio),
                model.upper(kept) + ratio * model.bound(copy, ratio));
        model.removeColumn(copy);
        return true;
    }

    /**
     * The copy stays as near 0 as it can, which at a vertex is at a bound. It takes whatever the kept column's bounds
     * leave over, and is then the basic one of the two.
     */
    @Override
    public void undo(Solution solution) {
        double total = solution.x[kept];
        double resting = Math.min(Math.max(0, solution.datum(copyLower)), solution.datum(copyUpper));
        double nearerBound = Math.abs(copyLower) <= Math.abs(copyUpper) ? copyLower : copyUpper;
        if (solution.isVertex() && Double.isFinite(nearerBound)) {
            resting = nearerBound;
        }
        solution.x[kept] =
                Math.min(Math.max(total - ratio * resting, solution.datum(keptLower)), solution.datum(keptUpper));
        boolean rests = solution.x[kept] == total - ratio * resting;
        solution.x[copy] = rests ? resting : (total - solution.x[kept]) / ratio;
        solution.basic[copy] = solution.basic[kept] && !rests;
        solution.basic[kept] &= rests;
        solution.z[copy] = ratio * solution.z[kept];
    }
}
