package org.lpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpbench.api.Status;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Measure;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Statistics;
import org.lpbench.reporting.data.WinnerMap;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.study.Finding;
import org.lpbench.reporting.study.Findings;
import org.lpbench.reporting.study.Judgement.Ruling;
import org.lpbench.reporting.study.StudySection;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.reporting.tables.SummaryTables;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.verify.Verdict;

/** What the README and the page of measurements quote from the published run is computed here from its rows. */
class QuotedFiguresTest {
    private static final Path README = Path.of("README.md");
    private static final Path MEASUREMENTS = Path.of("docs/measurements.md");
    private static final Results PUBLISHED = new Results(Run.readAll(Path.of("results/published"), warning -> {}));
    private static final String PERMUTED = ", permuted";
    private static final List<String> SETS = List.of("netlib", "large", "miplib");

    /** Set, solver, peer, threads, solved, time ratio, median ratio, losses, worst loss and its problem. */
    private static final List<List<String>> RACES = SummaryTables.races(PUBLISHED).stream()
            .flatMap(table -> rowsOf(table).stream())
            .filter(race -> !race.get(1).endsWith(PERMUTED))
            .toList();

    private static List<List<String>> rowsOf(ReportTable table) {
        return IntStream.range(0, table.rowCount()).mapToObj(table::shown).toList();
    }

    /** The body of the first table after a heading, without its code marks. */
    private static List<List<String>> tableUnder(Path page, String heading) throws IOException {
        return Files.readAllLines(page).stream()
                .dropWhile(line -> !line.matches("#+ " + heading))
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> Stream.of(line.substring(1, line.length() - 1).split("\\|", -1))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList())
                .toList();
    }

    private static String proseOf(Path page) throws IOException {
        return Files.readString(page).replace("`", "").replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @CsvSource({"One thread, 1", "Two threads, 2"})
    void theRacesAreAllThereAsMeasured(String heading, String threads) throws IOException {
        assertThat(tableUnder(MEASUREMENTS, heading))
                .isNotEmpty()
                .containsExactlyElementsOf(RACES.stream()
                        .filter(race ->
                                SETS.contains(race.get(0)) && race.get(3).equals(threads))
                        .map(race -> List.of(
                                race.get(0),
                                race.get(1).replace(", 2 threads", ""),
                                race.get(2).replace(", 2 threads", ""),
                                race.get(4),
                                race.get(5),
                                race.get(6),
                                race.get(7),
                                race.get(8).isEmpty()
                                        ? ""
                                        : race.get(8) + " on " + race.get(9).replaceFirst(".*:", "")))
                        .toList());
    }

    @Test
    void theRatioWithoutSecondSolvesIsAsMeasured() throws IOException {
        HeadToHead race = HeadToHead.of(PUBLISHED, PUBLISHED.group("netlib"), "ipm", "highs-ipx, to a vertex");
        assertThat(proseOf(MEASUREMENTS))
                .contains("the mean of ipm on Netlib is "
                        + Words.number(race.timeRatio().estimate()) + ".");
    }

    @Test
    void theReadmeHasTheLeadRatios() throws IOException {
        assertThat(tableUnder(README, "Speed"))
                .extracting(row -> row.subList(3, 6))
                .containsExactly(
                        leadRatios("ipm", "highs-ipx"),
                        leadRatios("simplex", "highs-simplex"),
                        leadRatios("auto, 2 threads", "best of HiGHS"));
    }

    private static List<String> leadRatios(String solver, String peer) {
        return SETS.stream()
                .flatMap(set -> RACES.stream().filter(race -> race.subList(0, 3).equals(List.of(set, solver, peer))))
                .map(race -> race.get(5).split(" ")[0] + " (" + race.get(6) + ")")
                .toList();
    }

    @Test
    void theReadmesThreeFindingsAreThoseOfTheRun() throws IOException {

        List<String> wrong = PUBLISHED.cells().stream()
                .filter(cell -> cell.representative().verdict() == Verdict.WRONG)
                .map(cell -> PUBLISHED.idOf(cell.solver()))
                .toList();
        assertThat(proseOf(README))
                .contains("At triangular n = 10000, ipm takes " + iterations("triangular", "ipm", 10_000)
                        + " and HiGHS's simplex " + iterations("triangular", "highs-simplex", 10_000) + ".")
                .contains("On Netlib, ipm takes "
                        + leadRatios("ipm", "highs-ipx").get(0).split(" ")[0]
                        + " of the time of HiGHS's interior-point code, and simplex "
                        + leadRatios("simplex", "highs-simplex").get(0).split(" ")[0] + " of that of its simplex.")
                .contains("The verifier found " + wrong.size() + " wrong ones, of which "
                        + Collections.frequency(wrong, "ojalgo-dual") + " are from ojAlgo's dual simplex and "
                        + Collections.frequency(wrong, "highs-hipo") + " from HiGHS's HiPO.");
    }

    @Test
    void theReadmesVerdictsAreThoseOfTheRun() throws IOException {
        Map<Ruling, String> words = Map.of(Ruling.HOLDS, "holds", Ruling.FAILS, "no", Ruling.UNDECIDED, "undecided");
        List<Finding> findings = Findings.of(PUBLISHED);
        assertThat(tableUnder(README, "Findings"))
                .extracting(row -> row.subList(1, 4))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 7)
                        .mapToObj(claim -> Stream.of("simplex crash=none", "highs-simplex", "ojalgo-dual")
                                .flatMap(simplex -> findings.stream()
                                        .filter(finding -> finding.number() == claim
                                                && finding.simplex().equals(simplex)))
                                .map(finding -> words.get(finding.direction()))
                                .toList())
                        .toList());
    }

    @Test
    void theReadmeNamesTheClaimsWhoseNumbersHold() throws IOException {
        String confirmed = new StudySection(PUBLISHED).headline().get(1).replaceAll(".*? hold for (.*?);.*", "$1");
        assertThat(proseOf(README)).contains("the study's own numbers are confirmed for " + confirmed + ".");
    }

    @Test
    void theSpreadsOverPermutationsAreThoseOfTheRun() throws IOException {
        assertThat(tableUnder(MEASUREMENTS, "Permutations")).isNotEmpty().allSatisfy(row -> {
            List<Cell> cells = PUBLISHED.cells(PUBLISHED.group("netlib"), row.get(0) + PERMUTED);
            assertThat(row.subList(1, 5))
                    .containsExactlyElementsOf(Stream.of(Measure.TIME_OVER_ORDERS, Measure.ITERATIONS_OVER_ORDERS)
                            .map(measure -> cells.stream()
                                    .mapToDouble(measure::of)
                                    .filter(Double::isFinite)
                                    .toArray())
                            .flatMap(spreads -> Stream.of(
                                    Statistics.median(DoubleStream.of(spreads)),
                                    DoubleStream.of(spreads).max().orElseThrow()))
                            .map(Words::number)
                            .toList());
        });
    }

    @Test
    void thePivotsWithAndWithoutTheIdentityBlockAreThoseOfTheRun() throws IOException {
        assertThat(tableUnder(MEASUREMENTS, "The crash basis"))
                .containsExactlyElementsOf(Stream.of("triangular", "symmetric")
                        .map(family -> List.of(
                                family,
                                iterations(family, "simplex", 4000),
                                iterations(family, "simplex crash=none", 4000),
                                iterations(family, "highs-simplex", 4000),
                                iterations(family + " mixed=1", "simplex", 4000),
                                iterations(family + " mixed=1", "highs-simplex", 4000)))
                        .toList());
    }

    private static String iterations(String group, String solver, double n) {
        return Words.number(PUBLISHED
                .curve(PUBLISHED.group(group), solver, Cell::iterations)
                .getOrDefault(n, Double.NaN));
    }

    @Test
    void theRaceOnQuadraticProgramsIsThatOfItsRun() throws IOException {
        Results qps = new Results(Run.readAll(Path.of("results/maros-meszaros"), warning -> {}));
        Group all = qps.everything();
        assertThat(tableUnder(MEASUREMENTS, "Convex programs"))
                .containsExactlyElementsOf(qps.solvers().stream()
                        .map(solver -> List.of(
                                solver,
                                qps.solvedBy(all, List.of(solver)).problems().size() + " of "
                                        + all.problems().size(),
                                Words.number(HeadToHead.of(qps, all, solver, "ipm")
                                        .timeRatio()
                                        .estimate()),
                                Words.number(qps.pairs(all, solver, "ipm").stream()
                                        .filter(pair -> pair.getKey().solved()
                                                && pair.getKey().seconds()
                                                        < pair.getValue().seconds())
                                        .count()),
                                Words.number(qps.problemsWith(all, solver, Verdict.WRONG)
                                        .size()),
                                Words.number(qps.cells(all, solver).stream()
                                        .filter(cell -> cell.representative().status() == Status.TIME_LIMIT)
                                        .count())))
                        .toList());
    }

    @Test
    void theTimesOnTheFamiliesAreThoseOfTheRun() throws IOException {
        List<List<String>> table = tableUnder(MEASUREMENTS, "The study's families");
        assertThat(table).isNotEmpty();
        for (List<String> row : table) {
            assertThat(row.subList(1, 3))
                    .as(row.get(0))
                    .containsExactly(overIpm("triangular", row.get(0)), overIpm("symmetric", row.get(0)));
        }
    }

    private static String overIpm(String family, String solver) {
        Group group = PUBLISHED.group(family);
        List<Cell> cells = PUBLISHED.cells(group, solver);
        return Words.number(HeadToHead.of(PUBLISHED, group, solver, "ipm")
                        .timeRatio()
                        .estimate()) + " ("
                + cells.stream().filter(Cell::solved).count() + " of " + cells.size() + ")";
    }

    @Test
    void thePointsOfTheWinnerMapAreThoseOfTheRun() throws IOException {
        List<List<String>> points = new ArrayList<>();
        for (WinnerMap map : WinnerMap.allIn(PUBLISHED)) {
            for (WinnerMap.Point point : map.points()) {
                if (point.n() == 7000) {
                    List<String> row = new ArrayList<>(
                            List.of(map.generator(), Double.toString(point.beta()), Words.number(point.scale())));
                    Stream.of("ipm", "mehrotra", "simplex", "highs-simplex")
                            .map(solver -> point.seconds().getOrDefault(solver, Double.NaN))
                            .forEach(seconds -> row.add(seconds.isNaN() ? "unsolved" : Words.number(seconds)));
                    points.add(row);
                }
            }
        }
        assertThat(tableUnder(MEASUREMENTS, "Other densities and scales"))
                .isNotEmpty()
                .isSubsetOf(points);
    }

    @Test
    void theGrowthOfTheClassicalMethodsIsThatOfTheRun() throws IOException {
        String theory = "triangular (theory)";
        assertThat(tableUnder(MEASUREMENTS, "Iterations and their bounds"))
                .isNotEmpty()
                .containsExactlyElementsOf(rowsOf(SummaryTables.growth(PUBLISHED)).stream()
                        .filter(fit -> fit.get(0).equals(theory))
                        .map(fit -> List.of(fit.get(1), iterations(theory, fit.get(1), 800), fit.get(3), fit.get(4)))
                        .toList());
    }
}
