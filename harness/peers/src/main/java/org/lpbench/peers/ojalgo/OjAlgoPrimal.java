package org.lpbench.peers.ojalgo;

import org.ojalgo.optimisation.Optimisation;

/** The solver {@code ojalgo-primal}. */
public final class OjAlgoPrimal extends OjAlgoSolver {
    public OjAlgoPrimal() {
        super("ojalgo-primal", "ojAlgo's primal simplex");
    }

    @Override
    void choose(Optimisation.Options options) {
        options.linear().primal();
    }
}
