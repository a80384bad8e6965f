package org.lpbench.api;

/** A solver whose name and description are fixed when it is made. */
public abstract class NamedSolver implements Solver {
    private final String id;
    private final String description;

    protected NamedSolver(String id, String description) {
        this.id = id;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }
}
