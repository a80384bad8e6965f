package org.lpbench.runner.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lpbench.api.Status;
import org.lpbench.runner.StoredRuns;
import org.lpbench.runner.compare.Change.Aspect;
import org.lpbench.runner.compare.Change.Direction;
import org.lpbench.runner.store.Column;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.verify.Verdict;

class ComparisonTest {
    /** Solvers a and b on six problems, with 10% noise; b's times are multiplied by the factor. */
    private static Run noisy(long seed, int repetitions, double factor) {
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < 12 * repetitions; k++) {
            rows.add(StoredRuns.row(
                    "p" + k % 6,
                    k / 6 % 2 == 0 ? "a" : "b",
                    1 + k / 12,
                    (1 + k % 6) * Math.exp(0.1 * random.nextGaussian()) * (k / 6 % 2 == 0 ? 1 : factor),
                    10,
                    1));
        }
        return StoredRuns.of(Path.of("run"), rows);
    }

    private static List<Change> changes(Row base, Row next) {
        return Comparison.of(
                        StoredRuns.of(Path.of("a"), List.of(base)), StoredRuns.of(Path.of("b"), List.of(next)), 0.1)
                .changes();
    }

    @Property(tries = 40, seed = "30")
    void accusesTheSlowedSolverOnly(@ForAll long seed) {
        assertThat(Comparison.of(noisy(seed, 8, 1), noisy(~seed, 8, 1), 0.1).regressions())
                .isEmpty();
        assertThat(Comparison.of(noisy(seed, 8, 1), noisy(~seed, 8, 1.2), 0.1).regressions())
                .extracting(Change::solver)
                .containsOnly("b");
        assertThat(Comparison.of(noisy(seed, 8, 1.3), noisy(~seed, 8, 1), 0.1)
                        .changes()
                        .get(0)
                        .direction())
                .isEqualTo(Direction.IMPROVEMENT);
    }

    @Test
    void cannotTellFromTooFewRepetitions() {
        assertThat(Comparison.of(noisy(1, 2, 1), noisy(2, 2, 3), 0.1).changes())
                .extracting(Change::direction)
                .containsExactly(Direction.CANNOT_TELL, Direction.CANNOT_TELL);
    }

    @Test
    void verdictsObjectivesAndIterationsNeedNoStatistics() {
        Row base = StoredRuns.row("p", "a", 1, 1, 10, 5);
        Map.of(
                        Aspect.VERDICT,
                        StoredRuns.row("p", "a", 1, Double.NaN, 10, 5),
                        Aspect.OBJECTIVE,
                        StoredRuns.row("p", "a", 1, 1, 10, 5.001),
                        Aspect.ITERATIONS,
                        StoredRuns.row("p", "a", 1, 1, 11, 5))
                .forEach((aspect, next) -> assertThat(changes(base, next).get(0))
                        .extracting(Change::direction, Change::aspect)
                        .containsExactly(Direction.REGRESSION, aspect));
        assertThat(changes(StoredRuns.row("p", "a", 1, Double.NaN, 10, 5), base)
                        .get(0)
                        .direction())
                .isEqualTo(Direction.IMPROVEMENT);
    }

    @Test
    void theIntervalOfAShiftIsWelchs() {
        // Means 2 and 7 with variances 1 and 4: se^2 = 5/3, df = 50/17, and t(0.975) = 3.2188.
        Shift shift = Shift.sum(List.of(
                Shift.ofMean(new double[] {5, 7, 9}),
                Shift.ofMean(new double[] {1, 2, 3}).times(-1)));
        assertThat(shift.freedom()).isCloseTo(50.0 / 17, within(1e-12));
        assertThat(shift.high(0.025)).isCloseTo(5 + 3.2188 * Math.sqrt(5.0 / 3), within(1e-3));
        assertThat(Shift.ofMean(new double[] {1, 2, 3, 4, 1000}).estimate()).isEqualTo(3);
    }

    private static Run edited(Run run, UnaryOperator<Row> edit) {
        return new Run(
                run.folder(), run.manifest(), run.rows().stream().map(edit).toList());
    }

    /** Six solvers on 114 problems, thrice. As on Netlib, most solves take milliseconds and a few take seconds. */
    private static Run likeNetlib() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int problem = 0; problem < 114; problem++) {
            double seconds = 1e-3 * Math.exp(8 * Math.pow(problem / 114.0, 2));
            for (int k = 0; k < 18; k++) {
                String solver = k % 6 == 0 ? "ipm" : "other " + k % 6;
                double noise = Math.exp(0.18 * random.nextGaussian());
                rows.add(StoredRuns.row("p" + problem, solver, 1 + k / 6, seconds * noise, 10, 1)
                        .with(Column.NONZEROS, problem));
            }
        }
        return StoredRuns.of(Path.of("run"), rows);
    }

    @Test
    void aTenfoldSlowdownOfTheLargeProblemsIsARegression() {
        Run base = likeNetlib();
        Set<String> large = base.rows().stream()
                .sorted(Comparator.comparingInt(Row::nonzeros).reversed())
                .map(Row::problem)
                .distinct()
                .limit(15)
                .collect(Collectors.toSet());
        Comparison comparison = Comparison.of(
                base,
                edited(
                        base,
                        row -> row.solver().equals("ipm") && large.contains(row.problem())
                                ? row.with(Column.SECONDS, 10 * row.seconds())
                                : row),
                0.1);
        assertThat(comparison.regressions()).extracting(Change::solver).containsOnly("ipm");
        assertThat(comparison.regressions())
                .extracting(Change::problem)
                .contains("")
                .hasSizeGreaterThan(12)
                .allMatch(problem -> problem.isEmpty() || large.contains(problem));
        assertThat(comparison.changes())
                .noneMatch(change -> change.solver().equals("ipm") && change.direction() == Direction.UNCHANGED);
    }

    @Test
    void oneSlowProblemAccusesItsSolverWithThreeRepetitions() {
        for (int repetitions : new int[] {3, 6}) {
            Comparison comparison = Comparison.of(
                    noisy(1, repetitions, 1),
                    edited(
                            noisy(2, repetitions, 1),
                            row -> row.solver().equals("a") && row.problem().equals("p0")
                                    ? row.with(Column.SECONDS, 2.5 * row.seconds())
                                    : row),
                    0.1);
            assertThat(comparison.regressions())
                    .extracting(change -> change.solver() + change.problem())
                    .contains("ap0");
            assertThat(comparison.changes())
                    .noneMatch(change -> change.solver().equals("a") && change.direction() == Direction.UNCHANGED);
        }
    }

    @Test
    void theTotalAccusesWhereGainsOnSmallProblemsHideALossInTheMean() {
        Run base = edited(
                noisy(1, 40, 1),
                row -> row.problem().equals("p5") ? row.with(Column.SECONDS, 100 * row.seconds()) : row);
        Run next = edited(
                base,
                row -> row.with(Column.SECONDS, row.seconds() * (row.problem().equals("p5") ? 1.15 : 0.9)));
        assertThat(Comparison.of(base, next, 0.1).regressions())
                .anyMatch(
                        change -> change.problem().isEmpty() && change.detail().startsWith("-6."));
    }

    @Test
    void unchangedNeedsAnIntervalThatExcludesTheThreshold() {
        assertThat(Comparison.of(noisy(1, 30, 1), noisy(2, 30, 1), 0.1).allClear())
                .isTrue();
        Run wild = edited(
                noisy(2, 3, 1),
                row -> row.problem().equals("p0") && row.repetition() == 1 ? row.with(Column.SECONDS, 9.0) : row);
        Comparison comparison = Comparison.of(noisy(1, 30, 1), wild, 0.1);
        assertThat(comparison.changes()).extracting(Change::direction).containsOnly(Direction.CANNOT_TELL);
        assertThat(comparison.allClear()).isFalse();
    }

    @Test
    void missingResultsAreARegression() {
        Run base = likeNetlib();
        for (int kept : new int[] {0, 18}) {
            assertThat(Comparison.of(
                                    base,
                                    new Run(
                                            base.folder(),
                                            base.manifest(),
                                            base.rows().subList(0, kept)),
                                    0.1)
                            .regressions())
                    .hasSize(6)
                    .allMatch(change -> change.aspect() == Aspect.MISSING
                            && change.detail().contains((114 - kept / 18) + " of 114 results"));
        }
    }

    @Test
    void memoryAndFactorizationsCountButTheCalibrationDoesNot() {
        Run base = edited(noisy(1, 30, 1), row -> row.with(Column.FACTORIZATIONS, 7L));
        assertThat(Comparison.of(base, edited(base, row -> row.with(Column.PEAK_MEMORY_BYTES, 10L << 20)), 0.1)
                        .regressions())
                .hasSize(12)
                .allMatch(change -> change.detail().equals("1.0 MiB became 10.0 MiB"));
        assertThat(Comparison.of(base, edited(base, row -> row.with(Column.FACTORIZATIONS, 8L)), 0.1)
                        .regressions())
                .hasSize(12)
                .allMatch(change -> change.aspect() == Aspect.FACTORIZATIONS);
        assertThat(Comparison.of(base, edited(base, row -> row.with(Column.CALIBRATION_SECONDS, 0.0001)), 0.1)
                        .allClear())
                .isTrue();
    }

    @Test
    void aSolverThatIsDeadInBothRunsIsNeverAllClear() {
        Run dead = edited(
                noisy(1, 3, 1),
                row -> row.toBuilder()
                        .set(Column.STATUS, Status.CRASHED)
                        .set(Column.VERDICT, Verdict.NONE)
                        .build());
        assertThat(Comparison.of(dead, dead, 0.1).broken()).hasSize(12);
        assertThat(Comparison.of(edited(dead, row -> row.with(Column.STATUS, Status.TIME_LIMIT)), dead, 0.1)
                        .regressions())
                .hasSize(12);
    }

    @Test
    void unconfirmedAnswersStillHaveTheirTimesJudged() {
        UnaryOperator<Row> unconfirmed = row -> row.with(Column.VERDICT, Verdict.UNCONFIRMED);
        assertThat(Comparison.of(edited(noisy(1, 5, 1), unconfirmed), edited(noisy(2, 5, 9), unconfirmed), 0.1)
                        .regressions())
                .extracting(Change::solver)
                .containsOnly("b");
    }

    @Test
    void eachPermutationMeetsItsLike() {
        Row own = StoredRuns.row("p", "a", 1, 1, 10, 5);
        Row permuted = StoredRuns.row("p", "a", 1, 1, 30, 5).with(Column.PERMUTATION, 1);
        assertThat(Comparison.of(
                                StoredRuns.of(Path.of("a"), List.of(own, permuted)),
                                StoredRuns.of(Path.of("b"), List.of(own, permuted.with(Column.ITERATIONS, 31L))),
                                0.1)
                        .regressions())
                .extracting(Change::inWords)
                .containsExactly("a on p: iterations 30 became 31 in permutation 1");
    }

    @Test
    void aBaseThatWasNotTimedInSteadyStateCanAccuseButNotClear() {
        Comparison comparison =
                Comparison.of(noisy(1, 30, 1), edited(noisy(2, 30, 2), row -> row.with(Column.REPEATS, 5L)), 0.1);
        assertThat(comparison.regressions()).extracting(Change::solver).containsOnly("b");
        assertThat(comparison.undecided())
                .singleElement()
                .extracting(Change::detail)
                .asString()
                .contains("steady state");
    }
}
