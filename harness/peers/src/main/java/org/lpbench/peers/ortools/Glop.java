package org.lpbench.peers.ortools;

/** The solver {@code glop}. */
public final class Glop extends OrToolsSolver {
    public Glop() {
        super("glop", "Google's GLOP: primal simplex by default");
    }
}
