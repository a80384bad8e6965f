package org.lpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lpbench.cli.Shell.lpbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpbench.problems.Cases;
import org.lpbench.problems.ProblemDigest;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.store.TraceFile;

class CommandLineTest {
    private static final String FIELDS =
            "problem,solver,repetition,rows,columns,nonzeros,status,verdict,objective,iterations,seconds,setup_seconds,"
                    + "peak_memory_bytes,admissibility,primal_residual,dual_residual,gap,reference_error,problem_sha256,message";

    @TempDir
    Path folder;

    @Test
    void aGeneratedFileSolvesToTheSameProblem() {
        Path file = folder.resolve("a model.mps.gz");
        lpbench("generate triangular:n=100 --out", file).assertDone();
        JsonNode row = lpbench(
                        "solve --warm-up 0 --json",
                        file,
                        "--trace",
                        folder.resolve("t.csv"),
                        "--solution",
                        folder.resolve("s.txt"))
                .assertDone()
                .json();
        assertThat(row.fieldNames()).toIterable().startsWith(FIELDS.split(","));
        assertThat(row.get("objective").asDouble()).isCloseTo(10.856858395, within(1e-6));
        assertThat(row.get("reference_error").isNull()).isTrue();
        assertThat(row.get("phase_seconds").get("factorization").asDouble()).isPositive();
        assertThat(row.get("problem_sha256").asText())
                .isEqualTo(ProblemDigest.of(Cases.load("triangular:n=100").problem()));
        assertThat(TraceFile.read(folder.resolve("t.csv")))
                .hasSize(row.get("iterations").asInt() + 1);
        assertThat(folder.resolve("s.txt"))
                .content()
                .startsWith("status optimal\n")
                .contains("\nx x100 ", "\ny r50 ");
    }

    @Test
    void solveExitsOneWithoutATrustedAnswer() {
        Shell.Result result = lpbench("solve planted:n=50 --warm-up 0 -o max_iterations=1");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("iteration_limit");
    }

    @Test
    void runEndsWithAReportThatReportRepeats() throws IOException {
        Path run = folder.resolve("run");
        Shell.Result result = lpbench(
                        "run --problems symmetric:n=40..80/20 --solvers mehrotra,OJALGO-dual --warm-up 0 --out",
                        run,
                        "--report-out",
                        folder.resolve("a"))
                .assertDone();
        assertThat(result.out()).contains("ojalgo-dual", "index.html");
        assertThat(Files.readAllLines(run.resolve("results.csv")))
                .hasSize(7)
                .first()
                .asString()
                .startsWith(FIELDS);
        lpbench("report", run, "--out", folder.resolve("b")).assertDone();
        assertThat(folder.resolve("b/index.html")).hasSameBinaryContentAs(folder.resolve("a/index.html"));
    }

    @Test
    void aKilledRunTakesItsWorkerWithItAndResumes() throws Exception {
        Object[] command = {
            "run --problems planted:n=30,seed=1..40 --solvers mehrotra --warm-up 0 --out",
            folder,
            "--report-out",
            folder.resolve("report")
        };
        Process first = Shell.process(command).start();
        assertThat(first.inputReader().lines().anyMatch(line -> line.startsWith("[3/")))
                .isTrue();
        List<ProcessHandle> workers = first.children().toList();
        first.destroyForcibly().waitFor();
        assertThat(workers).hasSize(1);
        workers.get(0).onExit().get(60, TimeUnit.SECONDS);
        List<Row> before = Run.read(folder, warning -> {}).rows();
        assertThat(lpbench(command).assertDone().err()).contains("resuming");
        assertThat(Run.read(folder, warning -> {}).rows())
                .hasSize(40)
                .startsWith(before.toArray(Row[]::new))
                .allMatch(Row::verified);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run quik | did you mean 'quick'",
                "run | name an experiment",
                "slove | did you mean 'solve'",
                "solve absent.mps | no such file",
                "solve planted:n=9 --solver mehrota | did you mean 'mehrotra'",
                "solve planted:n=9 -o tolerance=2 | tolerance must be",
                "solve planted:n=9 --threads 0 | threads",
                "run quick --memory-limit lots | memory limit",
                "run quick --time-limit soon | --time-limit",
                "report . | not a run folder",
                "list things | things",
                "solve problems/src/test/resources/cases/unknown-row.mps | line 13",
                "generate planted:n=9 --out pom.xml/a.mps | cannot write"
            })
    void badInputGetsOneLineAndStatusTwo(String command, String cause) {
        Shell.Result result = lpbench(command);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("error: ").contains(cause).hasLineCount(1);
    }

    @Test
    void listsWhatItHas() {
        assertThat(lpbench("list solvers").assertDone().out()).contains("mehrotra", "ojalgo-primal");
        assertThat(lpbench("list solvers mehrotra").assertDone().out()).contains("step_fraction");
        assertThat(lpbench("list problems").assertDone().out()).contains("triangular:n=N", "netlib");
        assertThat(lpbench("list experiments").assertDone().out()).contains(BuiltInExperiments.NAMES);
    }
}
