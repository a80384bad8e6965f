package org.lpbench.solvers.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.api.Answer;
import org.lpbench.api.Basis;
import org.lpbench.api.BasisFile;
import org.lpbench.api.BasisStatus;
import org.lpbench.api.Ranging;
import org.lpbench.api.Ranging.Interval;
import org.lpbench.api.Settings;
import org.lpbench.api.Status;
import org.lpbench.problems.Cases;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Instance;
import org.lpbench.problems.Prerequisites;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.catalog.Catalog;
import org.lpbench.problems.io.ProblemFiles;
import org.lpbench.runner.verify.Verdict;
import org.lpbench.runner.verify.Verifier;
import org.lpbench.solvers.Solving;

class SimplexTest {
    /** From the logicals, each of the 200 equations needs a pivot. */
    @Test
    void theCrashFindsAnIdentityBlockUnlessItIsOffOrTheRowsAreMixed() {
        assertThat(pivots("symmetric:n=400", "presolve=false")).isLessThan(20);
        assertThat(pivots("symmetric:n=400", "presolve=false", "crash=none")).isBetween(200L, 260L);
        assertThat(pivots("symmetric:n=400,mixed=1", "presolve=false")).isBetween(200L, 260L);
    }

    /** Each ceiling is about a quarter above today's count, which broken pricing or ratio tests would exceed. */
    @ParameterizedTest
    @CsvSource({"25fv47, 2800, 3400", "degen2, 600, 950", "fit1d, 60, 1100", "scsd8, 1200, 1100", "bnl1, 860, 1400"})
    void pivotsStayBelowTheirCeilings(String name, long dual, long primal) {
        Prerequisites.requireSet(Catalog.NETLIB);
        assertThat(pivots("netlib:" + name)).isLessThan(dual);
        assertThat(pivots("netlib:" + name, "algorithm=primal")).isLessThan(primal);
    }

    /** Presolve spreads this model's penalties over most columns. With a perturbation of their size it takes 30,000 pivots. */
    @Test
    void penaltiesDoNotSetTheScaleOfTheCosts() {
        Prerequisites.requireSet(Catalog.NETLIB);
        assertThat(pivots("netlib:dfl001")).isLessThan(22_000);
    }

    private static long pivots(String notation, String... options) {
        return Solving.solve("simplex", Cases.load(notation), options)
                .assertVerified()
                .answer()
                .effort()
                .iterations();
    }

    private static final SimplexSolver SIMPLEX = new SimplexSolver();
    private static final Settings DEFAULTS = Settings.of(SIMPLEX, Map.of());
    private static final Path HARD = Path.of("problems/src/test/resources/cases/hard");

    private static Solving.Result verified(String solver, Problem problem, String... options) {
        return Solving.solve(solver, new Instance(problem, null), options).assertVerified();
    }

    private static Answer restart(Problem problem, Basis basis) {
        Answer answer = SIMPLEX.solve(problem, DEFAULTS, basis);
        assertThat(new Verifier(new Instance(problem, null), 1e-9)
                        .verify(answer)
                        .verdict())
                .isEqualTo(Verdict.VERIFIED);
        return answer;
    }

    @Property(tries = 600, seed = "1")
    void everyRouteProvesTheSameResultAndEndsAtAnOptimalBasis(@ForAll long seed) {
        Problem problem = RandomPrograms.draw(seed);
        List<Solving.Result> results = List.of(
                verified("simplex", problem),
                verified("simplex", problem, "presolve=false"),
                verified("simplex", problem, "algorithm=primal"),
                verified("simplex", problem, "algorithm=primal", "presolve=false"));
        for (Solving.Result result : results) {
            Basis basis = result.answer().basis();
            assertThat(result.answer().status())
                    .isEqualTo(results.get(0).answer().status());
            assertThat(Stream.concat(basis.columns().stream(), basis.rows().stream())
                            .filter(BasisStatus.BASIC::equals))
                    .hasSize(problem.rows());
            if (result.answer().status() == Status.OPTIMAL) {
                assertThat(result.check().objective())
                        .isCloseTo(results.get(0).check().objective(), within(1e-9));
                assertThat(restart(problem, basis).effort().iterations()).isZero();
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void crossoverEndsAtAnOptimalBasis(@ForAll long seed) {
        Problem problem = RandomPrograms.draw(seed);
        Assume.that(SIMPLEX.solve(problem).status() == Status.OPTIMAL);
        Basis basis = verified("ipm", problem, "crossover=true").answer().basis();
        assertThat(restart(problem, basis).effort().iterations()).isZero();
    }

    @Property(tries = 300, seed = "3")
    void anyListOfStatusesWillDoAsAStart(@ForAll long seed) {
        Problem problem = RandomPrograms.draw(seed);
        List<BasisStatus> statuses = new Random(seed)
                .ints(problem.columns() + problem.rows(), 0, 4)
                .mapToObj(k -> BasisStatus.values()[k])
                .toList();
        Basis start =
                new Basis(statuses.subList(0, problem.columns()), statuses.subList(problem.columns(), statuses.size()));
        assertThat(restart(problem, start).status())
                .isEqualTo(SIMPLEX.solve(problem).status());
    }

    @Test
    void aWarmStartFollowsEachKindOfChangeInFewPivots() {
        Problem problem = Solving.planted(400, 1).problem();
        Answer cold = SIMPLEX.solve(problem, Settings.of(SIMPLEX, Map.of("presolve", "false")));
        int basic = cold.basis().columns().indexOf(BasisStatus.BASIC);
        double cut = cold.x()[basic] - 0.01;
        List<ProblemBuilder> changes =
                new ArrayList<>(Stream.generate(problem::toBuilder).limit(4).toList());
        changes.get(0).columnUpper(basic, cut);
        changes.get(1).cost(basic, problem.cost(basic) + 0.1);
        changes.get(2).add(changes.get(2).addRow("cut", Double.NEGATIVE_INFINITY, cut), basic, 1);
        changes.get(3).add(0, changes.get(3).addColumn("new", -100, 0, 0.1), 1);
        for (ProblemBuilder change : changes) {
            Problem changed = change.build();
            Answer warm = restart(changed, cold.basis());
            assertThat(warm.status()).isEqualTo(SIMPLEX.solve(changed).status());
            assertThat(warm.effort().iterations()).isLessThan(cold.effort().iterations() / 4);
        }
    }

    /** Within a range the basis stays optimal, and beyond either end it does not. */
    @Property(tries = 150, seed = "4")
    void rangingAgreesWithSolvingAgain(@ForAll long seed) {
        Problem problem = RandomPrograms.draw(seed);
        Answer answer = SIMPLEX.solve(problem);
        Assume.that(answer.status() == Status.OPTIMAL);
        Ranging ranging = SIMPLEX.range(problem, answer.basis());
        for (int j = 0; j < problem.columns(); j++) {
            int column = j;
            assertHoldsOnlyWithin(
                    ranging.costs().get(j),
                    answer.basis(),
                    cost -> problem.toBuilder().cost(column, cost));
        }
        double[] activity = new double[problem.rows()];
        problem.matrix().forEach((i, j, entry) -> activity[i] += entry * answer.x()[j]);
        for (int i = 0; i < problem.rows(); i++) {
            int row = i;
            double lower = problem.rowLower(i);
            double upper = problem.rowUpper(i);
            if (lower == upper || Math.abs(upper + lower - 2 * activity[i]) > 1e-6) {
                boolean atUpper = upper - activity[i] < activity[i] - lower;
                assertHoldsOnlyWithin(
                        ranging.rightHandSides().get(i),
                        answer.basis(),
                        bound -> problem.toBuilder()
                                .rowBounds(
                                        row,
                                        atUpper && lower < upper ? lower : bound,
                                        atUpper || lower == upper ? bound : upper));
            }
        }
    }

    private static void assertHoldsOnlyWithin(Interval range, Basis basis, DoubleFunction<ProblemBuilder> change) {
        for (int side : new int[] {-1, 1}) {
            double end = side < 0 ? range.lower() : range.upper();
            assertThat(staysOptimal(
                            change.apply(Double.isFinite(end) ? end : side * 1e4)
                                    .build(),
                            basis))
                    .isTrue();
            if (Double.isFinite(end)) {
                assertThat(staysOptimal(change.apply(end + side * 0.01).build(), basis))
                        .isFalse();
            }
        }
    }

    private static boolean staysOptimal(Problem problem, Basis basis) {
        return SIMPLEX.solve(problem, Settings.of(SIMPLEX, Map.of("max_iterations", "0")), basis)
                        .status()
                == Status.OPTIMAL;
    }

    @Test
    void rangingRefusesABasisThatIsNotOptimal() {
        Problem problem = Solving.planted(30, 1).problem();
        assertThatThrownBy(() -> SIMPLEX.range(problem, new Basis(List.of(), List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "primal"})
    void solvesEveryHardCase(String algorithm) throws IOException {
        List<String> lines = Files.readAllLines(HARD.resolve("expected.csv"));
        assertThat(lines).hasSize(41);
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split(",");
            double optimum = Double.parseDouble(fields[2]);
            double objective = verified("simplex", ProblemFiles.read(HARD.resolve(fields[0])), "algorithm=" + algorithm)
                    .check()
                    .objective();
            assertThat(objective).as(fields[0]).isCloseTo(optimum, within(1e-7 * optimum));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"planted:n=600", "multicommodity:n=100", "set-cover:n=1000"})
    void isDeterministicAndTracingChangesNothing(String notation) {
        Problem problem = Cases.load(notation).problem();
        Solving.Result traced = verified("simplex", problem);
        Answer plain = SIMPLEX.solve(problem, DEFAULTS.withThreads(1));
        assertThat(plain.basis()).isEqualTo(traced.answer().basis());
        assertThat(plain.x()).isEqualTo(traced.answer().x());
        assertThat(plain.effort().iterations())
                .isEqualTo(traced.answer().effort().iterations());
        assertThat(traced.trace().get(0).number()).isZero();
        assertThat(traced.trace().get(traced.trace().size() - 1).primalObjective())
                .isCloseTo(traced.check().objective(), within(1e-6));
    }

    @Test
    void aBasisSurvivesItsFile(@TempDir Path folder) {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomPrograms.draw(seed);
            Basis basis = SIMPLEX.solve(problem).basis();
            BasisFile.write(problem, basis, folder.resolve("b.bas"));
            assertThat(BasisFile.read(problem, folder.resolve("b.bas"))).isEqualTo(basis);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NAME; XU x0 r0, without ENDATA",
        "NAME; XU nobody r0;ENDATA, unknown column 'nobody'",
        "NAME; XU x0;ENDATA, row name is missing",
        "NAME; XU x0 r0; XL x1 r0;ENDATA, listed twice",
        "HiGHS v1, MPS basis"
    })
    void aBadBasisFileNamesItsFault(String lines, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("b.bas"), lines.replace(';', '\n'));
        assertThatThrownBy(() -> BasisFile.read(RandomPrograms.draw(1), file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
