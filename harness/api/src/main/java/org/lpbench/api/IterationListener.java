package org.lpbench.api;

/** Receives each iteration of a solver that can trace. */
@FunctionalInterface
public interface IterationListener {
    /** Ignores everything. A solver may skip the cost of tracing when it is given this one. */
    IterationListener NONE = iteration -> {};

    void accept(Iteration iteration);
}
