package org.lpbench.reporting.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.lpbench.reporting.data.MadeUp.TIME_OUT;
import static org.lpbench.reporting.data.MadeUp.row;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.reporting.tables.SummaryTables;
import org.lpbench.runner.StoredRuns;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.store.Manifest;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;

/** Only like meets like: in one run, on the same threads, and for the same kind of answer. */
class RacesTest {
    /** A label is the solver's id, and after a space "vertex" or any remark. */
    private static Run run(String name, int threads, Row... rows) {
        Experiment base = StoredRuns.of(Path.of(name), List.of(rows)).experiment();
        List<SolverSpec> solvers = base.solvers().stream()
                .map(SolverSpec::label)
                .map(label -> new SolverSpec(
                        label,
                        label.split(" ")[0],
                        !label.endsWith("vertex")
                                ? Map.of()
                                : label.startsWith("ipm") ? Map.of("crossover", "true") : Map.of("run_crossover", "on"),
                        null))
                .toList();
        Experiment experiment = new Experiment(
                name, "", base.problems(), solvers, new SolveLimits(100, 1L << 30, threads), base.protocol());
        return new Run(
                Path.of(name),
                new Manifest(Manifest.FORMAT_VERSION, "", experiment, List.of(), StoredRuns.MACHINE),
                List.of(rows));
    }

    private static List<List<String>> races(Run... runs) {
        return SummaryTables.races(new Results(List.of(runs))).stream()
                .flatMap(table -> IntStream.range(0, table.rowCount()).mapToObj(table::shown))
                .toList();
    }

    @Test
    void eachNumberOfThreadsHasATableOfItsOwn() {
        Results results = new Results(List.of(
                run("two", 2, row("p", "ipm twice", 1), row("p", "highs-ipm twice", 1)),
                run("one", 1, row("p", "ipm", 1), row("p", "highs-ipm", 1))));
        assertThat(SummaryTables.races(results))
                .extracting(ReportTable::id, ReportTable::title, ReportTable::rowCount)
                .containsExactly(
                        tuple("races", "lpbench against HiGHS on 1 thread", 1),
                        tuple("races-on-2-threads", "lpbench against HiGHS on 2 threads", 1));
    }

    @Test
    void aVertexMeetsOnlyAVertex() {
        assertThat(races(run(
                        "all",
                        1,
                        row("p", "ipm", 1),
                        row("p", "ipm vertex", 1),
                        row("p", "simplex", 1),
                        row("p", "mehrotra", 1),
                        row("p", "highs-ipm", 1),
                        row("p", "highs-ipm vertex", 1),
                        row("p", "highs-simplex", 1))))
                .extracting(race -> race.get(1) + " against " + race.get(2))
                .containsExactly(
                        "ipm against highs-ipm",
                        "ipm vertex against highs-ipm vertex",
                        "ipm vertex against highs-simplex",
                        "simplex against highs-ipm vertex",
                        "simplex against highs-simplex");
    }

    @Test
    void solversThatDidNotTakeTurnsDoNotRace() {
        assertThat(races(run("own", 1, row("p", "simplex", 1)), run("peer", 1, row("p", "highs-simplex", 1))))
                .isEmpty();
    }

    /** The best of HiGHS takes 1 s on p and 7 s on q. The means are sqrt(4 * 4) - 1 = 3 on both sides. */
    @Test
    void autoMeetsTheFastestVerifiedAnswerOnEachProblem() {
        List<String> race = races(run(
                        "two",
                        2,
                        row("p", "auto", 3),
                        row("p", "highs-ipm", 1),
                        row("p", "highs-simplex", 9),
                        row("q", "auto", 3),
                        row("q", "highs-ipm", TIME_OUT),
                        row("q", "highs-simplex", 7),
                        row("r", "auto", 50),
                        row("r", "highs-ipm", TIME_OUT),
                        row("r", "highs-simplex", TIME_OUT)))
                .get(0);
        assertThat(race.subList(1, 5)).containsExactly("auto", "best of HiGHS", "2", "3 and 2 of 3");
        assertThat(Double.parseDouble(race.get(5).split(" ")[0])).isEqualTo(1);
        assertThat(race.subList(7, 10)).containsExactly("1", "3", "p");
    }

    @Test
    void solversOnOtherThreadsAreRankedApart() {
        Results results = new Results(List.of(
                run("one", 1, row("p", "a", 4), row("p", "b", 5)),
                run("two", 2, row("p", "a twice", 2), row("p", "b twice", 3))));
        assertThat(Contest.in(results, results.everything()))
                .extracting(Contest::title, Contest::solvers)
                .containsExactly(
                        tuple("all 1 problem", List.of("a", "b")),
                        tuple("all 1 problem, on 2 threads", List.of("a twice", "b twice")));
        assertThat(Contest.headline(results).orElseThrow().solvers()).containsExactly("a", "b");
        assertThat(SummaryTables.headToHead(results).rowCount()).isEqualTo(2);
    }

    @Test
    void solversOnPermutedProblemsAreRankedApart() {
        Run again = run("again", 1, row("p", "a again", 2), row("p", "b again", 3));
        Experiment own = again.experiment();
        Experiment permuted = own.with(own.limits(), own.protocol().withPermutations(3));
        Results results = new Results(List.of(
                run("one", 1, row("p", "a", 4), row("p", "b", 5)),
                new Run(
                        again.folder(),
                        new Manifest(Manifest.FORMAT_VERSION, "", permuted, List.of(), StoredRuns.MACHINE),
                        again.rows())));
        assertThat(Contest.in(results, results.everything()))
                .extracting(Contest::title, Contest::solvers)
                .containsExactly(
                        tuple("all 1 problem", List.of("a", "b")),
                        tuple("all 1 problem, in 4 orders", List.of("a again", "b again")));
    }

    /** By labels, p alone would have 5 results and p with q only 4. */
    @Test
    void optionsOfOneSolverDoNotDecideWhichProblemsLead() {
        Results results = new Results(List.of(run(
                "all",
                1,
                row("p", "a", 1),
                row("q", "a", 1),
                row("p", "b", 1),
                row("q", "b", 1),
                row("p", "a second", 1),
                row("p", "a third", 1),
                row("p", "a fourth", 1))));
        assertThat(Contest.headline(results).orElseThrow().group().problems()).containsExactly("p", "q");
    }

    @Test
    void theNoteNamesOnlyTheSolversWithUnusualThreadsAndKeepsTheirLabelsApart() {
        Results results = new Results(List.of(
                run("one", 1, row("p", "a", 1), row("p", "b", 1), row("p", "c", 1), row("p", "d", 1)),
                run("two", 2, row("p", "a, twice", 1), row("p", "b, twice", 1), row("p", "c, twice", 1))));
        assertThat(Conditions.of(results, results.groups()).timing())
                .contains("with 1 thread allowed, but 2 for a, twice; b, twice; and c, twice.");
    }

    @Test
    void oneSolverOnOtherThreadsIsComparedWithItself() {
        Results results = new Results(List.of(run("one", 1, row("p", "a", 4)), run("two", 2, row("p", "a twice", 2))));
        assertThat(Contest.headline(results).orElseThrow().solvers()).containsExactly("a", "a twice");
    }
}
