package org.lpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpbench.cli.Shell.lpbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.store.Run;

/** The published experiment, and the commands that read a folder of parts. */
class PublishedTest {
    private static final SolverRegistry REGISTRY = SolverRegistry.load(List.of());
    private static final String DANTZIG = "simplex, Dantzig's rule";

    @TempDir
    static Path folder;

    private static Path parts;

    @BeforeAll
    static void measureTwoSmallParts() {
        parts = folder.resolve("parts");
        runPart("random --problems triangular:n=20,seed=1..2 --solvers ipm,simplex");
        runPart("klee-minty --problems klee-minty:n=10 --solvers", Path.of(DANTZIG));
    }

    private static Shell.Result runPart(Object... flags) {
        return lpbench(Stream.of(
                                Stream.of("run published --warm-up 0 --out", parts),
                                Stream.of("--report-out", folder.resolve("report"), "--part"),
                                Stream.of(flags))
                        .flatMap(each -> each)
                        .toArray())
                .assertDone();
    }

    private static Experiment part(PublishedPart part) {
        return part.experiment(REGISTRY, warning -> {});
    }

    @Test
    void oneReportCoversThePartsAndARepeatMeasuresNothing() throws IOException {
        String before = Files.readString(parts.resolve("1-random/results.csv"));
        runPart("random --problems triangular:n=20,seed=1..2 --solvers ipm,simplex");
        assertThat(parts.resolve("1-random/results.csv")).hasContent(before);
        assertThat(folder.resolve("report/tables/results.csv")).content().contains("klee-minty:n=10", "seed=2");
    }

    /** Of 1023 pivots, the first 100 remain, then every tenth up to 1000, and the last. */
    @Test
    void theTracesAreThinned() throws IOException {
        Run cubes = Run.read(parts.resolve("6-klee-minty"), warning -> {});
        assertThat(Files.readAllLines(cubes.trace(cubes.rows().get(0).key())))
                .hasSize(1 + 100 + 91 + 1)
                .last()
                .asString()
                .startsWith("main,1023,");
    }

    @Test
    void theReportsFlagsTakeNamesWithCommasAndEqualsSigns() {
        Path out = folder.resolve("chosen");
        lpbench(
                        "report",
                        parts,
                        "--out",
                        out,
                        "--solvers",
                        Path.of("simplex," + DANTZIG),
                        "--problems triangular:n=20,seed=2 --problems klee-minty --baseline simplex --shift 0.01",
                        "--label triangular:n=20,seed=2=k=2 --label",
                        Path.of(DANTZIG + "=Dantzig"))
                .assertDone();
        assertThat(out.resolve("tables/results.csv"))
                .content()
                .hasLineCount(3)
                .contains("\nk=2,simplex,", "\nklee-minty:n=10,Dantzig,");
        assertThat(out.resolve("tables/ranking.md")).content().contains("a shift of 0.01 s");
    }

    @Test
    void theChosenRowsOfEveryPartAreReproduced() {
        assertThat(lpbench("reproduce", parts, "--solvers simplex --out", folder.resolve("again"))
                        .assertDone()
                        .out())
                .contains("1-random", "reproduced: 2 of 2")
                .doesNotContain("klee-minty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run published --part peer           | did you mean 'peers'
            run published --solvers ipm         | name it with --part
            run quick --part peers              | only the experiment 'published'
            run published --out PARTS/1-random  | holds a single run
            compare PARTS PARTS                 | name one of them
            reproduce PARTS --filter nothing    | matches the filters
            report PARTS --label ipm            | OLD=NEW
            report PARTS --label ipm=a --label ipm=b | twice
            """)
    void aMistakeIsNamed(String command, String message) {
        Shell.Result result = lpbench(Stream.of(command.split(" "))
                .map(word -> word.startsWith("PARTS") ? Path.of(word.replace("PARTS", parts.toString())) : word)
                .toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void thePeersMeetTheStudysProblemsInPassesOverTheWholeRange() {
        Experiment peers = part(PublishedPart.PEERS);
        assertThat(peers.problems())
                .hasSize(38)
                .doesNotContainAnyElementsOf(part(PublishedPart.RANDOM).problems());
        assertThat(peers.solvers()).containsAll(part(PublishedPart.RANDOM).solvers());
        assertThat(peers.limits()).isEqualTo(part(PublishedPart.RANDOM).limits());
        assertThat(peers.problems().subList(0, 14))
                .extracting(problem -> problem.generated().orElseThrow().value("n"))
                .containsOnly(1000.0, 2500.0, 4000.0, 5500.0, 7000.0, 8500.0, 10_000.0);
        assertThat(part(PublishedPart.WINNER_MAP).problems())
                .doesNotContainAnyElementsOf(part(PublishedPart.RANDOM).problems());
    }

    @Test
    void thePartsAreOnOneThreadButOneAndTheirFoldersSortInTheirOrder() {
        assertThat(PublishedPart.values())
                .filteredOn(part -> part(part).limits().threads() != 1)
                .containsExactly(PublishedPart.TWO_THREADS);
        assertThat(Stream.of(PublishedPart.values()).map(PublishedPart::folderName))
                .isSorted();
        assertThat(part(PublishedPart.WINNER_MAP).protocol().repetitions()).isEqualTo(3);
        assertThat(part(PublishedPart.NETLIB_PERMUTED).protocol().permutations())
                .isEqualTo(3);
    }

    /** WorkerStartTest checks that no problem of the warm-up has such a size. */
    @Test
    void builtInExperimentsTimeRandomProblemsOnlyAtMultiplesOf25() {
        assertThat(BuiltInExperiments.NAMES.stream()
                        .flatMap(name -> BuiltInExperiments.find(name, REGISTRY, warning -> {}).problems().stream())
                        .flatMap(problem -> problem.generated().stream())
                        .filter(source -> source.values().containsKey("seed")))
                .isNotEmpty()
                .allMatch(source -> source.value("n") % 25 == 0);
    }
}
