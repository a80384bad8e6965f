package org.lpbench.solvers.newton;

import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.SharedMatrix;
import org.lpbench.solvers.core.SolveContext;

/** The parts of a Newton system that keep their pattern: A, and a symmetric Q stored in full, often with no entries. */
public record NewtonMatrix(SharedMatrix a, CscMatrix q) {
    public static NewtonMatrix of(CscMatrix a, CscMatrix q, SolveContext context) {
        return new NewtonMatrix(new SharedMatrix(a, context.team()), q);
    }

    public static NewtonMatrix linear(CscMatrix a, SolveContext context) {
        return of(a, CscMatrix.zero(a.columns(), a.columns()), context);
    }

    public int rows() {
        return a.rows();
    }

    public int columns() {
        return a.columns();
    }

    /** Whether Q ties a column to another, so that it cannot be eliminated by a division. */
    public boolean isCoupled(int column) {
        return q.length(column) > 1 || (q.length(column) == 1 && q.index()[q.start()[column]] != column);
    }

    /** Writes {@code h + diag Q + shift}. */
    void diagonal(double[] h, double shift, double[] total) {
        for (int j = 0; j < total.length; j++) {
            total[j] = h[j] + shift;
        }
        for (int j = 0; j < total.length && q.nonzeros() > 0; j++) {
            total[j] += q.diagonal(j);
        }
    }
}
