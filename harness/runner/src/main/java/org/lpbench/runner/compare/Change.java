package org.lpbench.runner.compare;

/**
 * One difference between two runs.
 *
 * @param problem empty where the change is in a solver's time over all problems
 */
public record Change(Direction direction, Aspect aspect, String solver, String problem, String detail) {
    public enum Direction {
        REGRESSION,
        IMPROVEMENT,
        CANNOT_TELL,
        UNCHANGED
    }

    public enum Aspect {
        VERDICT,
        OBJECTIVE,
        ITERATIONS,
        TIME
    }

    /** Whether another change accuses the same solver of the same thing. A time may show on any of its problems. */
    public boolean repeats(Change other) {
        return direction == other.direction
                && aspect == other.aspect
                && solver.equals(other.solver)
                && (aspect == Aspect.TIME || problem.equals(other.problem));
    }
}
