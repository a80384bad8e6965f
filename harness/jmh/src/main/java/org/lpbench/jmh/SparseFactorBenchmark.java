package org.lpbench.jmh;

import java.util.concurrent.TimeUnit;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.GramMatrix;
import org.lpbench.linalg.Team;
import org.lpbench.linalg.Vectors;
import org.lpbench.linalg.ldl.SparseLdl;
import org.lpbench.linalg.ldl.SymbolicFactor;
import org.lpbench.linalg.ordering.Graph;
import org.lpbench.linalg.ordering.MinimumDegree;
import org.lpbench.linalg.ordering.NestedDissection;
import org.lpbench.problems.source.ProblemSources;
import org.lpbench.solvers.form.Program;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Ordering and factorising the normal matrix of a sparse LP. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class SparseFactorBenchmark {
    @Param("planted:n=20000")
    public String problem = "";

    private Team team;
    private CscMatrix normal;
    private Graph graph;
    private SparseLdl ldl;

    @Setup
    public void formNormalMatrix() {
        team = new Team(2);
        CscMatrix a =
                Program.of(ProblemSources.one(problem).load().problem()).a().withIdentity(1);
        GramMatrix gram = new GramMatrix(a, column -> true);
        normal = new CscMatrix(a.rows(), a.rows(), gram.start(), gram.index(), new double[gram.index().length]);
        gram.compute(Vectors.filled(a.columns(), 1), normal.value(), team);
        graph = Graph.of(normal);
        ldl = new SparseLdl(SymbolicFactor.analyse(normal), team);
    }

    @TearDown
    public void stop() {
        team.close();
    }

    @Benchmark
    public int[] minimumDegree() {
        return MinimumDegree.order(graph, MinimumDegree.Score.DEGREE);
    }

    @Benchmark
    public int[] nestedDissection() {
        return NestedDissection.order(graph, team);
    }

    @Benchmark
    public int factorize() {
        return ldl.factor(normal.value(), 1e-15);
    }
}
