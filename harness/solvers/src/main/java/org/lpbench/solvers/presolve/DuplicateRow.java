package org.lpbench.solvers.presolve;

import org.lpbench.api.BasisStatus;

/** A multiple of another row gives that row its bounds, and gets the multiplier back if one of them is active. */
record DuplicateRow(int kept, int copy, double ratio, boolean raisedLower, boolean loweredUpper, boolean equation)
        implements Undo {
    static void applyToAll(Model model) {
        ParallelLines.amongRows(
                model.matrix(),
                model.liveRows().stream().toArray(),
                (kept, copy, ratio) -> merge(model, kept, copy, ratio));
    }

    private static boolean merge(Model model, int kept, int copy, double ratio) {
        double lower = Math.max(model.rowLower(kept), model.rowBound(copy, -ratio) / ratio);
        double upper = Math.min(model.rowUpper(kept), model.rowBound(copy, ratio) / ratio);
        double crossing = lower - upper;
        if (!Model.atMost(lower, upper)
                && !(model.tolerates(kept, crossing) && model.tolerates(copy, crossing * Math.abs(ratio)))) {
            return false;
        }
        model.undos()
                .add(new DuplicateRow(
                        kept,
                        copy,
                        ratio,
                        lower > model.rowLower(kept),
                        upper < model.rowUpper(kept),
                        Model.atMost(upper, lower)));
        model.setRowBounds(kept, lower, upper);
        model.removeRow(copy);
        return true;
    }

    @Override
    public void undo(Solution solution) {
        boolean atUpper = solution.isAtUpper(kept, equation);
        if (solution.rowStatus[kept] != BasisStatus.BASIC) {
            boolean copyIsActive = atUpper ? loweredUpper : raisedLower;
            solution.rowStatus[kept] = BasisStatus.BASIC;
            solution.rowStatus[copyIsActive ? copy : kept] =
                    atUpper == (ratio > 0 || !copyIsActive) ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
        }
        if (solution.y[kept] > 0 ? raisedLower : loweredUpper) {
            solution.y[copy] = solution.y[kept] / ratio;
            solution.y[kept] = 0;
        }
    }
}
