package org.lpbench.runner.worker;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.Problem;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.experiment.SolverSpec;

/** What the parent sends a worker. A solve carries the problem alone, never what is known of its answer. */
sealed interface Request extends Serializable {
    /** The first request: which solver this worker runs. */
    record Start(SolverSpec solver, SolveLimits limits, double warmUpSeconds) implements Request {}

    record Solve(Problem problem, @Nullable String traceFile) implements Request {}
}
