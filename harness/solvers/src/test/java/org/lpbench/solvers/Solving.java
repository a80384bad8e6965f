package org.lpbench.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.api.Answer;
import org.lpbench.api.Iteration;
import org.lpbench.api.Settings;
import org.lpbench.api.Solver;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Instance;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.verify.Verdict;
import org.lpbench.runner.verify.Verification;
import org.lpbench.runner.verify.Verifier;

/** Runs the in-house solvers for tests. */
public final class Solving {
    public static final SolverRegistry REGISTRY = SolverRegistry.load(List.of());

    /** An answer with its verification and its main phase's trace. */
    public record Result(Answer answer, Verification check, List<Iteration> trace) {
        public Result assertVerified() {
            assertThat(check.verdict())
                    .as(answer.status() + ": " + answer.message() + "; " + check.reason())
                    .isEqualTo(Verdict.VERIFIED);
            return this;
        }

        /** Visits each iteration with the one before it. */
        public void eachStep(BiConsumer<Iteration, Iteration> visitor) {
            for (int k = 1; k < trace.size(); k++) {
                visitor.accept(trace.get(k - 1), trace.get(k));
            }
        }
    }

    private Solving() {}

    /** Options are given as key=value. */
    public static Result solve(String id, Instance instance, String... options) {
        Solver solver = REGISTRY.get(id);
        Map<String, String> given = Stream.of(options)
                .map(option -> option.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        List<Iteration> trace = new ArrayList<>();
        Answer answer =
                solver.prepare(instance.problem(), Settings.of(solver, given)).run(trace::add);
        return new Result(
                answer,
                new Verifier(instance, 1e-6).verify(answer),
                trace.stream()
                        .filter(iteration -> iteration.phase().equals("main"))
                        .toList());
    }

    public static Instance planted(int n, int seed) {
        return Cases.load("planted:n=" + n + ",seed=" + seed);
    }
}
