package org.lpbench.solvers.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lpbench.api.Settings;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Sense;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.ipm.IpmSolver;

/** Every back end against the same equations. */
class NewtonSystemTest {
    @Property(tries = 60, seed = "22")
    void solvesTheNewtonSystem(
            @ForAll AdaptiveSystem.Form form,
            @ForAll @IntRange(min = 4, max = 150) int n,
            @ForAll @IntRange(max = 9999) int seed,
            @ForAll boolean quadratic) {
        Program program = Program.of(Cases.load((quadratic ? "qcqp" : "planted") + ":n=" + n + ",seed=" + seed)
                .problem());
        CscMatrix a = program.a().withIdentity(1);
        CscMatrix q = program.q().principal(IntStream.range(0, n).toArray(), Vectors.filled(n, 1), a.columns());
        Random random = new Random(seed);
        double[] h = random.doubles(a.columns(), -2, 2)
                .map(power -> Math.pow(10, power))
                .toArray();
        double[] dx = random.doubles(a.columns()).toArray();
        double[] dy = random.doubles(a.rows()).toArray();
        double[] f = IntStream.range(0, a.columns())
                .mapToDouble(j -> a.dot(j, dy) - h[j] * dx[j] - q.dot(j, dx))
                .toArray();
        double[] g = new double[a.rows()];
        a.addProduct(1, dx, g);
        try (SolveContext context = new SolveContext(Settings.of(new IpmSolver(), Map.of()), Sense.MINIMIZE)) {
            NewtonMatrix matrix = NewtonMatrix.of(a, q, context);
            AdaptiveSystem backEnd = new AdaptiveSystem(matrix, form, new Regularization(1e-12, 1e-12, 1e-8), context);
            backEnd.tolerate(1e-10);
            NewtonSystem system = new RefinedSystem(matrix, backEnd, context);
            // The second round gets the preconditioner that the first one's effort earns.
            for (int round = 0; round < 2; round++) {
                double[] foundX = new double[dx.length];
                double[] foundY = new double[dy.length];
                system.update(h);
                system.solve(f, g, foundX, foundY);
                assertThat(foundX).containsExactly(dx, within(1e-6));
                assertThat(foundY).containsExactly(dy, within(1e-6));
            }
        }
    }
}
