package org.lpbench.runner.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lpbench.runner.StoredRuns;
import org.lpbench.runner.compare.Change.Aspect;
import org.lpbench.runner.compare.Change.Direction;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;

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
    void theRankTestIsWilcoxonsForOneStratum() {
        // U = 25 of 25 pairs, with mean 12.5 and variance 25 * 11 / 12: z = 2.611.
        RankTest test = new RankTest(
                List.of(new RankTest.Stratum(new double[] {1, 2, 3, 4, 5}, new double[] {6, 7, 8, 9, 10})));
        assertThat(test.pValue(1, 0)).isCloseTo(0.00451, within(1e-5));
        assertThat(test.shift()).isEqualTo(5);
    }
}
