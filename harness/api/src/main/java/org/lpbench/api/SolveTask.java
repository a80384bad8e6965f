package org.lpbench.api;

/** The timed part of a solve, presolve included. It is run once. */
@FunctionalInterface
public interface SolveTask extends AutoCloseable {
    Answer run(IterationListener listener);

    /** Frees what the preparation acquired. */
    @Override
    default void close() {}
}
