package org.lpbench.peers.highs;

import java.util.Map;
import org.lpbench.problems.ProblemKind;

/** The solver {@code highs-qp}. */
public final class HighsQp extends HighsSolver {
    public HighsQp() {
        super("highs-qp", "HiGHS's active-set solver for quadratic objectives", Map.of("solver", "choose"));
    }

    @Override
    public ProblemKind widestKind() {
        return ProblemKind.QUADRATIC;
    }
}
