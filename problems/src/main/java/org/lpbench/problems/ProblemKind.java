package org.lpbench.problems;

/** The classes of problem, each of which contains the one before. */
public enum ProblemKind {
    LINEAR("a linear program"),
    QUADRATIC("a quadratic objective"),
    /** With quadratic constraints, or any {@link SmoothFunction}. */
    SMOOTH("nonlinear constraints or a general smooth objective");

    private final String description;

    ProblemKind(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
