package org.lpbench.peers.ojalgo;

import org.ojalgo.optimisation.Optimisation;

/** The solver {@code ojalgo-dual}. */
public final class OjAlgoDual extends OjAlgoSolver {
    public OjAlgoDual() {
        super("ojalgo-dual", "ojAlgo's dual simplex");
    }

    @Override
    void choose(Optimisation.Options options) {
        options.linear().dual();
    }
}
