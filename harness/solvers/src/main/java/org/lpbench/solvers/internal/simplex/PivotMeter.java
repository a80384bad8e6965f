package org.lpbench.solvers.internal.simplex;

import org.lpbench.linalg.CscMatrix;

/** Prices each pivot by the entries of its row and column, in flops of the dense kernel, and tells a watcher. */
final class PivotMeter implements Runnable {
    /** By measurement, these give a pivot's time to within a factor of two, with its share of the factorisations. */
    private static final double FLOPS_PER_PIVOT = 3e5;

    private static final double FLOPS_PER_VARIABLE = 10;
    private static final double FLOPS_PER_SOLVED_ENTRY = 5000;
    private static final double FLOPS_PER_PRICED_ENTRY = 120;

    /** The dual method usually needs at least this many more pivots for each bound that is still violated. */
    private static final int PIVOTS_PER_VIOLATION = 2;

    /** Pivots grow dearer as the basis fills in, so the forecast rests on about this many of the latest. */
    private static final int MEMORY = 64;

    private final Tableau tableau;
    private final PivotWatcher watcher;
    private final int[] rowLength;
    private long pivots;
    private double spent;
    private double recent;
    private int violations;

    PivotMeter(Tableau tableau, PivotWatcher watcher) {
        this.tableau = tableau;
        this.watcher = watcher;
        CscMatrix a = tableau.form.a();
        rowLength = new int[a.rows()];
        for (int k = 0; k < a.nonzeros(); k++) {
            rowLength[a.index()[k]]++;
        }
    }

    /** Takes note of one pivot. */
    @Override
    public void run() {
        int[] rows = tableau.rho.index();
        long priced = 0;
        for (int k = 0, count = tableau.rho.count(); k < count; k++) {
            priced += rowLength[rows[k]];
        }
        double cost = FLOPS_PER_PIVOT
                + FLOPS_PER_VARIABLE * tableau.x.length
                + FLOPS_PER_SOLVED_ENTRY * (tableau.rho.count() + tableau.column.count())
                + FLOPS_PER_PRICED_ENTRY * priced;
        if (pivots++ % MEMORY == 0) {
            violations = countViolations();
        }
        spent += cost;
        recent += (cost - recent) / Math.min(pivots, MEMORY);
        watcher.pivoted(spent, recent * PIVOTS_PER_VIOLATION * violations);
    }

    private int countViolations() {
        int count = 0;
        for (int p = 0; p < rowLength.length; p++) {
            count += Math.abs(tableau.violation(p)) > tableau.tolerances().primal ? 1 : 0;
        }
        return count;
    }
}
