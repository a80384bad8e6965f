package org.lpbench.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemKind;

/**
 * A method of solving problems, found through {@link java.util.ServiceLoader}. An implementation has a public
 * constructor with no arguments, and keeps no state between solves.
 */
public interface Solver {
    /** The lower-case name by which users choose this solver. */
    String id();

    /** One line for {@code lpbench list solvers}. */
    String description();

    default List<Option> options() {
        return List.of();
    }

    /** Throws an {@link org.lpbench.problems.InputException} if options that are each valid do not go together. */
    default void validate(Options options) {}

    /** The widest class of problem that this solver takes. It is never given a wider one. */
    default ProblemKind widestKind() {
        return ProblemKind.LINEAR;
    }

    /** The answer for a problem that this solver does not take, or empty if it does. */
    default Optional<Answer> refusal(Problem problem) {
        return problem.kind().compareTo(widestKind()) <= 0
                ? Optional.empty()
                : Optional.of(Answer.of(Status.UNSUPPORTED)
                        .withMessage(id() + " does not take " + problem.kind().description()));
    }

    default Execution execution() {
        return Execution.JVM;
    }

    /** The program or library from outside lpbench that these options would run, in words. It must not run it. */
    default Optional<String> externalCode(Options options) {
        return Optional.empty();
    }

    /** The version that a run's manifest records. Options may select a library, and so change it. */
    default String version(Options options) {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unknown");
    }

    /** Why the solver cannot run on this machine, or empty if it can. */
    default Optional<String> unavailable(Options options) {
        return Optional.empty();
    }

    /** Does the work that is not timed as solving, such as building a peer's model, and returns the rest. */
    SolveTask prepare(Problem problem, Settings settings);

    /** Prepares and solves in one call. */
    default Answer solve(Problem problem, Settings settings) {
        return refusal(problem).orElseGet(() -> {
            try (SolveTask task = prepare(problem, settings)) {
                return task.run(IterationListener.NONE);
            }
        });
    }

    /** Solves with default options and no time limit. */
    default Answer solve(Problem problem) {
        return solve(problem, Settings.of(this, Map.of()));
    }
}
