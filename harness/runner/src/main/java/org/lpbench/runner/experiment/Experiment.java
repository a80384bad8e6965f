package org.lpbench.runner.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.problems.InputException;

/** A resolved experiment: every solver on every problem, some number of times. */
public record Experiment(
        String name,
        String description,
        List<ProblemSpec> problems,
        List<SolverSpec> solvers,
        SolveLimits limits,
        Protocol protocol) {
    public Experiment {
        problems = List.copyOf(problems);
        solvers = List.copyOf(solvers);
        if (problems.isEmpty() || solvers.isEmpty()) {
            throw new InputException("an experiment needs at least one " + (problems.isEmpty() ? "problem" : "solver"));
        }
        Set<String> labels = new HashSet<>();
        for (SolverSpec solver : solvers) {
            if (solver.label().isBlank() || solver.label().chars().anyMatch(Character::isISOControl)) {
                throw new InputException("a solver's label must be one line of text");
            }
            if (!labels.add(solver.label())) {
                throw new InputException("two solvers have the label '" + solver.label() + "'; give each its own");
            }
        }
    }

    public Experiment with(SolveLimits newLimits, Protocol newProtocol) {
        return new Experiment(name, description, problems, solvers, newLimits, newProtocol);
    }

    public Experiment with(List<ProblemSpec> newProblems, List<SolverSpec> newSolvers) {
        return new Experiment(name, description, newProblems, newSolvers, limits, protocol);
    }

    /** The number of rows in a complete run. */
    public long size() {
        return problems.stream()
                        .mapToLong(problem -> solvers.stream()
                                .filter(solver -> solver.takes(problem))
                                .count())
                        .sum()
                * protocol.repetitions();
    }

    /** A problem's rows in the order of measurement: the solvers take turns. */
    public Stream<RowKey> rowsOf(ProblemSpec problem) {
        List<SolverSpec> taking =
                solvers.stream().filter(solver -> solver.takes(problem)).toList();
        return IntStream.rangeClosed(1, protocol.repetitions())
                .boxed()
                .flatMap(repetition ->
                        taking.stream().map(solver -> new RowKey(problem.id(), solver.label(), repetition)));
    }

    /** The first way in which another experiment would give other rows, or empty if it is the same. */
    public Optional<String> differenceFrom(Experiment other) {
        if (!problems.equals(other.problems)) {
            return Optional.of("its problems differ");
        }
        if (!solvers.equals(other.solvers)) {
            return Optional.of("its solvers or their options differ");
        }
        if (!limits.equals(other.limits)) {
            return Optional.of("its time limit, memory limit or threads differ");
        }
        return protocol.equals(other.protocol)
                ? Optional.empty()
                : Optional.of("its repetitions, tolerance, warm-up or tracing differ");
    }
}
