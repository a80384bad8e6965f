package org.lpbench.peers.highs;

import java.util.Map;

/** The solver {@code highs-simplex}. */
public final class HighsSimplex extends HighsSolver {
    public HighsSimplex() {
        super("highs-simplex", "HiGHS's dual simplex", Map.of("solver", "simplex"));
    }
}
