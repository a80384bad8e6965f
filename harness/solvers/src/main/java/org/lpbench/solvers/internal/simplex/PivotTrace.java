package org.lpbench.solvers.internal.simplex;

import static java.lang.Double.NaN;

import org.jspecify.annotations.Nullable;
import org.lpbench.api.Iteration;
import org.lpbench.api.IterationListener;
import org.lpbench.solvers.core.Accuracy;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.presolve.Presolve;

/**
 * Reports vertices to a listener, in the user's terms. That costs far more than a pivot, so after the first hundred
 * pivots the reports thin out, to one for each hundredth of the pivots so far.
 */
final class PivotTrace {
    private static final int THINNING = 100;

    private final Program program;
    private final double sense;
    private final IterationListener listener;
    private long reported = -1;

    PivotTrace(Program program, double sense, IterationListener listener) {
        this.program = program;
        this.sense = sense;
        this.listener = listener;
    }

    /** Reports the pivots of a simplex from now on, and its evaluated start if nothing has been reported yet. */
    void follow(Simplex simplex, @Nullable Presolve wayBack) {
        if (listener == IterationListener.NONE) {
            return;
        }
        PivotBudget budget = simplex.tableau().budget;
        if (reported < 0) {

            report(simplex, wayBack);
        }
        budget.observe(() -> {
            if (budget.pivots() > reported + reported / THINNING) {
                report(simplex, wayBack);
            }
        });
    }

    /** Reports the last vertex, if the thinning left it out. */
    void finish(Simplex simplex) {
        if (listener != IterationListener.NONE && simplex.tableau().budget.pivots() > reported) {
            report(simplex, null);
        }
    }

    private void report(Simplex simplex, @Nullable Presolve wayBack) {
        reported = simplex.tableau().budget.pivots();
        double[] x = wayBack == null ? simplex.x() : new double[program.columns()];
        double[] y = wayBack == null ? simplex.tracedY() : new double[program.rows()];
        if (wayBack != null) {
            wayBack.restore(simplex.x(), simplex.tracedY(), x, y);
        }
        Accuracy accuracy = new Accuracy(program);
        accuracy.measure(x, y);
        listener.accept(new Iteration(
                "main",
                reported,
                0,
                NaN,
                sense * accuracy.objective(),
                sense * accuracy.dualObjective(),
                accuracy.primalResidual(),
                accuracy.dualResidual(),
                NaN,
                NaN,
                NaN,
                NaN,
                x));
    }
}
