package org.lpbench.jmh;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Team;
import org.lpbench.linalg.ldl.SparseLdl;
import org.lpbench.linalg.ldl.SymbolicFactor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The solvers' own factorisation on a full matrix, beside OpenBLAS's {@code dpotrf}. Our time includes loading the
 * matrix into the factor; OpenBLAS's copy is made outside its time.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4)
@Measurement(iterations = 10)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class DenseCholeskyBenchmark {
    @Param("5000")
    public int order;

    @Param("2")
    public int threads;

    private CscMatrix lower;
    private Team team;
    private SparseLdl ldl;

    /** OpenBLAS's copy of the matrix, in native memory so that no time goes on crossing JNI. */
    @State(Scope.Benchmark)
    public static class NativeCopy {
        private DoublePointer matrix;

        @Setup(Level.Iteration)
        public void fill(DenseCholeskyBenchmark benchmark) {
            openblas.blas_set_num_threads(benchmark.threads);
            CscMatrix lower = benchmark.lower;
            int n = lower.rows();
            matrix = new DoublePointer((long) n * n);
            for (int j = 0; j < n; j++) {
                matrix.position((long) j * n + j).put(lower.value(), lower.start()[j], n - j);
            }
            matrix.position(0);
        }

        @TearDown(Level.Iteration)
        public void free() {
            matrix.close();
        }
    }

    @Setup
    public void analyse() {
        Random random = new Random(1);
        CscBuilder builder = new CscBuilder(order * (order + 1) / 2);
        for (int j = 0; j < order; j++) {
            for (int i = j; i < order; i++) {
                builder.add(i, i == j ? order : random.nextDouble());
            }
            builder.endColumn();
        }
        lower = builder.build(order);
        team = new Team(threads);
        ldl = new SparseLdl(SymbolicFactor.analyse(lower), team);
    }

    @TearDown
    public void stop() {
        team.close();
    }

    @Benchmark
    public void lpbench() {
        requireSuccess(ldl.factor(lower.value(), 1e-15));
    }

    @Benchmark
    public void openBlas(NativeCopy copy) {
        requireSuccess(openblas.LAPACKE_dpotrf_work(openblas.LAPACK_COL_MAJOR, (byte) 'L', order, copy.matrix, order));
    }

    private static void requireSuccess(int failedPivots) {
        if (failedPivots != 0) {
            throw new IllegalStateException("the factorisation broke down");
        }
    }
}
