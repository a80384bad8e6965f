package org.lpbench.solvers;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.api.Iteration;
import org.lpbench.api.Settings;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Instance;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.Reference;
import org.lpbench.problems.Sense;
import org.lpbench.solvers.barrier.BoxedProgram;
import org.lpbench.solvers.barrier.Centering;
import org.lpbench.solvers.barrier.PrimalCentering;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.StandardForm;
import org.lpbench.solvers.hypercube.HypercubeBarrier;
import org.lpbench.solvers.ipm.IpmSolver;
import org.lpbench.solvers.logbarrier.DualCentering;

/** Each method's guarantee, at every iteration, on LPs with a planted optimum. */
class TheoremsTest {
    /** Below this, rounding is comparable with the quantities that the theorems speak of. */
    private static final double MEANINGFUL_MU = 1e-7;

    private static int standardColumns(Instance instance) {
        return StandardForm.of(Program.of(instance.problem())).columns();
    }

    private static Solving.Result withinItsBound(String id, Instance instance, String... options) {
        Solving.Result result = Solving.solve(id, instance, options).assertVerified();
        assertThat((double) result.answer().effort().iterations())
                .isLessThanOrEqualTo(result.answer().effort().iterationBound());
        return result;
    }

    @Property(tries = 20, seed = "10")
    void shortStepStaysInN2AndShrinksMuByExactlySigma(
            @ForAll @IntRange(min = 2, max = 40) int n, @ForAll @IntRange(max = 9999) int seed) {
        Instance instance = Solving.planted(n, seed);
        double sigma = 1 - 0.4 / Math.sqrt(standardColumns(instance) + 1);
        withinItsBound("short-step", instance).eachStep((before, after) -> {
            assertThat(after.centrality()).isLessThanOrEqualTo(0.4);
            assertThat(after.mu() / before.mu()).isCloseTo(sigma, within(after.mu() > MEANINGFUL_MU ? 1e-7 : 1e-3));
        });
    }

    @Test
    void shortStepSaysWhenItLeavesItsNeighbourhood() {
        Instance instance = Cases.load("triangular:n=100");
        assertThat(Solving.solve("short-step", instance).answer().message()).isEmpty();
        assertThat(Solving.solve("short-step", instance, "delta=1", "theta=0.01")
                        .assertVerified()
                        .answer()
                        .message())
                .contains("left the neighbourhood");
    }

    @Property(tries = 40, seed = "11")
    void longStepStaysInItsNeighbourhoodAndTakesTheLargestStep(
            @ForAll @IntRange(min = 2, max = 80) int n, @ForAll @IntRange(max = 9999) int seed) {
        Instance instance = Solving.planted(n, seed);
        double gamma = 1e-3;
        double d = Math.sqrt(8) * gamma * (1 - gamma) / (1 + gamma) * 0.1 * 0.9;
        withinItsBound("long-step", instance).eachStep((before, after) -> {
            assertThat(1 - after.centrality()).isBetween(0.999 * gamma, after.primalStep() < 1 ? 1.001 * gamma : 1.001);
            assertThat(after.mu() / before.mu()).isLessThanOrEqualTo(1 - d / (standardColumns(instance) + 1));
        });
    }

    @Property(tries = 20, seed = "12")
    void karmarkarsPotentialFallsByDelta(
            @ForAll @IntRange(min = 2, max = 30) int n, @ForAll @IntRange(max = 9999) int seed, @ForAll boolean fixed) {
        StandardForm form = StandardForm.of(Program.of(Solving.planted(n, seed).problem()));
        double size = 2 * form.columns() + 2 * form.rows() + 2;
        double b = 0.25 * Math.sqrt(size / (size - 1));
        withinItsBound("karmarkar", Solving.planted(n, seed), fixed ? "step=fixed" : "step=search")
                .eachStep((before, after) -> {
                    assertThat(before.merit() - after.merit())
                            .isGreaterThanOrEqualTo(0.25 - 0.25 * 0.25 / 2 - b * b / (1 - b));
                    assertThat(after.primalStep()).isGreaterThanOrEqualTo(fixed ? b * (1 - 1e-12) : 0);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum_bound=100", "interior_point=1,1"})
    void karmarkarsOtherReductionsNeedTheTrueOptimum(String knowledge) {
        Instance instance = new Instance(Cases.read("objsense-same-line.mps"), null);
        assertThat(Solving.solve("karmarkar", instance, knowledge, "optimum=36")
                        .assertVerified()
                        .check()
                        .objective())
                .isCloseTo(36, within(1e-5));
        assertThat(Solving.solve("karmarkar", instance, knowledge, "optimum=50")
                        .answer()
                        .message())
                .contains("optimum is not 0");
    }

    @Property(tries = 20, seed = "13")
    void hypercubeStepsGainTheirMinimum(
            @ForAll @IntRange(min = 2, max = 40) int n,
            @ForAll @IntRange(max = 9999) int seed,
            @ForAll @IntRange(max = 2) int kind) {
        Instance instance = Solving.planted(n, seed);
        int size = BoxedProgram.of(Program.of(instance.problem())).c().length;
        double theta = new double[] {0.5, Math.min(0.5, 1 / Math.sqrt(size)), 1 / (9 * Math.sqrt(size))}[kind];
        Solving.Result result = withinItsBound(
                "hypercube-barrier",
                instance,
                "step=" + List.of("long", "medium", "short").get(kind));
        assertBarrierBounds(
                result,
                theta,
                44 * theta * (7 * Math.sqrt(size) / 3 + 2 * size) / Math.pow(1 - theta, 2) + 22.0 / 3,
                1.0 / 3);
        assertGains(
                program ->
                        PrimalCentering.start(BoxedProgram.of(program), new HypercubeBarrier(), Double.NaN, context()),
                instance,
                1.0 / 3,
                1.0 / 22);
    }

    @Property(tries = 20, seed = "14")
    void logBarrierStepsGainTheirMinimum(
            @ForAll @IntRange(min = 2, max = 40) int n, @ForAll @IntRange(max = 9999) int seed) {
        Instance instance = Solving.planted(n, seed);
        int size = 2 * BoxedProgram.of(Program.of(instance.problem())).c().length;
        assertBarrierBounds(
                withinItsBound("log-barrier", instance), 0.5, 140 * (1 + 0.5 * size + Math.sqrt(size)), 1.0 / 8);
        assertGains(program -> DualCentering.start(program, context()), instance, 1.0 / 8, 1.0 / 140);
    }

    private static SolveContext context() {
        return new SolveContext(Settings.of(new IpmSolver(), Map.of()).withThreads(1), Sense.MINIMIZE);
    }

    /** Mu falls only from a centred point, by 1 - theta each time, and no mu takes more steps than the theorem allows. */
    private static void assertBarrierBounds(Solving.Result result, double theta, double innerBound, double centred) {
        result.eachStep((before, after) -> {
            if (after.mu() < before.mu()) {
                assertThat(before.centrality()).isLessThan(centred);
                assertThat(after.mu() / before.mu())
                        .isCloseTo(Math.pow(1 - theta, after.outer() - before.outer()), withinPercentage(1e-6));
            }
        });
        assertThat(result.trace().stream()
                        .collect(Collectors.groupingBy(Iteration::outer, Collectors.counting()))
                        .values())
                .allMatch(steps -> steps <= innerBound + 1);
    }

    /** Drives a centring by hand, to see the barrier function on both sides of every step, the first at each mu too. */
    private static void assertGains(
            Function<Program, Centering> start, Instance instance, double centred, double leastGain) {
        Centering centering = start.apply(Program.of(instance.problem()));
        int steps = 0;
        for (double mu = centering.initialMu(); mu > MEANINGFUL_MU; mu /= 2) {
            for (; centering.aim(mu) >= centred; steps++) {
                double before = centering.merit(mu);
                centering.advance(mu);
                assertThat(before - centering.merit(mu)).isGreaterThan(leastGain);
            }
            centering.refresh();
        }
        assertThat(steps).isPositive();
    }

    @Property(tries = 14, seed = "15")
    void dantzigsRuleVisitsEveryVertexOfKleeMintyAndBlandsFewer(@ForAll @IntRange(min = 3, max = 13) int n) {
        Instance cube = Cases.load("klee-minty:n=" + n);
        assertThat(withinItsBound("textbook-simplex", cube).answer().effort().iterations())
                .isEqualTo((1L << n) - 1);
        assertThat(Solving.solve("textbook-simplex", cube, "rule=bland")
                        .assertVerified()
                        .answer()
                        .effort()
                        .iterations())
                .isLessThan((1L << n) - 1);
    }

    @Test
    void aBarrierMethodWidensItsBoxForAFarOptimum() {
        ProblemBuilder model = new ProblemBuilder("x <= 1, y <= 100 x, z <= 100 y, w <= 100 z").sense(Sense.MAXIMIZE);
        model.addColumn("x", 0, 0, 1);
        for (int j = 1; j <= 3; j++) {
            int row = model.addRow("r" + j, NEGATIVE_INFINITY, 0);
            model.add(row, model.addColumn("x" + j, j / 3, 0, POSITIVE_INFINITY), 1)
                    .add(row, j - 1, -100);
        }
        for (String id : List.of("hypercube-barrier", "log-barrier")) {
            assertThat(Solving.solve(id, new Instance(model.build(), Reference.optimal(1e6, "test")))
                            .assertVerified()
                            .answer()
                            .message())
                    .contains("wider artificial limits");
        }
    }
}
