package org.lpbench.solvers.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;
import org.lpbench.linalg.Team;

class RaceTest {
    private static final Answer ITERATED = Answer.of(Status.INFEASIBLE);
    private static final Answer PIVOTED = Answer.of(Status.UNBOUNDED);
    private static final double ITERATION_COST = 50;

    private final AtomicBoolean over = new AtomicBoolean();
    private final AtomicInteger pivots = new AtomicInteger();

    /** A pivot costs 1, and the usual number of iterations 1000. */
    @ParameterizedTest
    @CsvSource({
        "20, 99, 1e9, 99, true",
        "20, 5000, 1e9, 100, false",
        "20, 450, 0, 450, true",
        "20, 5000, 0, 500, false",
        "20, 5000, 200, 300, false",
        "40, 5000, 1e9, 200, false",
        "40, 900, 0, 900, true"
    })
    void onOneThreadThePivotsGetWhatTheirPromiseEarns(
            int iterations, int needed, double ahead, int made, boolean pivotsWin) {
        Race race = race(1);
        Answer answer = race.run(iterate(race, iterations, ITERATED), pivot(race, needed, ahead));
        assertThat(answer).isSameAs(pivotsWin ? PIVOTED : ITERATED);
        assertThat(pivots).hasValue(made);
    }

    @Test
    void onOneThreadWorkOfUnknownCostKeepsTheCore() {
        Race race = race(1);
        Answer answer = race.run(
                () -> {
                    race.beforeIteration(Double.POSITIVE_INFINITY);
                    return ITERATED;
                },
                pivot(race, 1, 0));
        assertThat(answer).isSameAs(ITERATED);
        assertThat(pivots).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePivotsGoOnWhereTheyStoppedIfTheIterationsFail(int threads) {
        Race race = race(threads);
        Answer answer = race.run(iterate(race, 5, Answer.of(Status.NUMERICAL_ERROR)), pivot(race, 5000, 1e9));
        assertThat(answer).isSameAs(PIVOTED);
        assertThat(pivots).hasValue(5000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theIterationsGoOnIfThePivotsFail(int threads) {
        Race race = race(threads);
        assertThat(race.run(iterate(race, 50, ITERATED), () -> Answer.of(Status.NUMERICAL_ERROR)))
                .isSameAs(ITERATED);
    }

    @Test
    void onTwoThreadsThePivotsDoNotWaitForTheOrdering() {
        Race race = race(2);
        assertThat(race.run(this::untilCancelled, pivot(race, 5000, 1e9))).isSameAs(PIVOTED);
    }

    @Test
    void theIterationsCancelThePivots() {
        assertThat(race(2).run(() -> ITERATED, this::untilCancelled)).isSameAs(ITERATED);
    }

    @Test
    void anErrorEndsTheRaceAndReachesTheCaller() {
        assertThatThrownBy(() -> race(2).run(this::untilCancelled, () -> {
                    throw new OutOfMemoryError("full");
                }))
                .isInstanceOf(OutOfMemoryError.class);
    }

    private Race race(int threads) {
        return new Race(over, new Team(threads));
    }

    private Supplier<Answer> iterate(Race race, int iterations, Answer answer) {
        return () -> {
            for (int k = 0; k < iterations && !over.get(); k++) {
                race.beforeIteration(ITERATION_COST);
            }
            return answer;
        };
    }

    private Supplier<Answer> pivot(Race race, int needed, double ahead) {
        return () -> {
            while (pivots.get() < needed && !over.get()) {
                race.afterPivot(pivots.incrementAndGet(), ahead);
            }
            return PIVOTED;
        };
    }

    private Answer untilCancelled() {
        while (!over.get()) {
            LockSupport.parkNanos(100_000);
        }
        throw new CancellationException();
    }
}
