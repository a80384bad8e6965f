package org.lpbench.solvers.core;

/** A method can make no more progress. The message says why, in words for the user. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Breakdown(String cause) {
        super(cause, null, false, false);
    }
}
