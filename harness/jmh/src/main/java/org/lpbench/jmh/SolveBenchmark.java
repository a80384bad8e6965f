package org.lpbench.jmh;

import java.util.concurrent.TimeUnit;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.problems.source.ProblemSources;
import org.lpbench.solvers.ipm.IpmSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole solves by ipm, presolve included: one through the sparse factor, and one through conjugate gradients. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class SolveBenchmark {
    @Param({"planted:n=10000", "symmetric:n=4000"})
    public String problem = "";

    private Problem model;

    @Setup
    public void generate() {
        model = ProblemSources.one(problem).load().problem();
    }

    @Benchmark
    public Answer solve() {
        Answer answer = new IpmSolver().solve(model);
        if (answer.status() != Status.OPTIMAL) {
            throw new IllegalStateException(problem + " ended as " + answer.status());
        }
        return answer;
    }
}
