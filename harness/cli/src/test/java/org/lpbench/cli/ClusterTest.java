package org.lpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpbench.cli.Shell.lpbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpbench.problems.Prerequisites;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.system.Commands;

class ClusterTest {
    private static final String EXPERIMENT =
            "run --problems planted:n=20,seed=1..3 --solvers ipm --warm-up 0 --threads 1";

    @TempDir
    Path folder;

    private List<Row> rows(Path run) {
        return Run.read(run, warning -> {}).rows();
    }

    @Test
    void shardsMergeIntoAnOrdinaryRunThatReproduces() throws IOException {
        Path whole = folder.resolve("whole");
        lpbench(EXPERIMENT, "--shard 1/2 --out", folder.resolve("1")).assertDone();
        lpbench(EXPERIMENT, "--shard 2/2 --out", folder.resolve("2")).assertDone();
        assertThat(lpbench("merge", folder.resolve("1"), "--out", whole)
                        .assertDone()
                        .err())
                .contains("1 row still missing");
        lpbench("merge", folder.resolve("1"), folder.resolve("2"), "--out", whole)
                .assertDone();
        assertThat(rows(whole)).hasSize(3).allMatch(Row::verified);
        assertThat(lpbench("reproduce", whole, "--out", folder.resolve("again"))
                        .assertDone()
                        .out())
                .contains("reproduced: 3 of 3");
        assertThat(lpbench("compare", whole, folder.resolve("again"))
                        .assertDone()
                        .out())
                .contains("cannot tell", "0 regressions");

        Row first = rows(whole).get(0);
        Path results = whole.resolve("results.csv");
        Files.writeString(
                results,
                Files.readString(results)
                        .replace(first.objective() + "," + first.iterations() + ",", first.objective() + ",1,"));
        Shell.Result worse = lpbench("compare --json", whole, folder.resolve("again"));
        assertThat(List.of(worse.status(), worse.json().at("/changes/0/aspect").asText()))
                .containsExactly(1, "iterations");
        assertThat(lpbench("reproduce", whole, "--out", folder.resolve("again")).status())
                .isEqualTo(1);
        Files.writeString(results, Files.readString(results).replace(first.problemSha256(), "00"));
        assertThat(lpbench("reproduce", whole).out()).contains("by their hashes", first.problem());
    }

    /** It runs only against the private Slurm that .ci/slurm starts, never against a user's cluster. */
    @Test
    void aCancelledSlurmTaskIsTheOnlyOneSubmittedAgain() throws Exception {
        Prerequisites.require("true".equals(System.getenv("LPBENCH_TEST_SLURM")), "the test Slurm of .ci/slurm");
        Path run = folder.resolve("it's a run");
        Object[] command = {
            EXPERIMENT,
            "--slurm --partition test --slurm-time 5 --slurm-memory 1G --exclusive --out",
            run,
            "--report-out",
            folder.resolve("report")
        };
        CompletableFuture<Shell.Result> first = CompletableFuture.supplyAsync(() -> lpbench(
                Stream.concat(Stream.of(command), Stream.of("--sbatch=--hold")).toArray()));
        while (!Files.exists(run.resolve("parts/job")) && !first.isDone()) {
            Thread.sleep(50);
        }
        assertThat(first).isNotDone();
        String job = Files.readString(run.resolve("parts/job")).strip();
        assertThat(Commands.run(List.of("scancel", job + "_2")).succeeded()).isTrue();
        Commands.run(List.of("scontrol", "release", job));
        assertThat(first.get(5, TimeUnit.MINUTES).status()).isEqualTo(1);
        List<Row> kept = rows(run);
        assertThat(kept)
                .extracting(Row::problem)
                .containsExactlyInAnyOrder("planted:n=20,seed=1", "planted:n=20,seed=3");

        assertThat(lpbench(command).assertDone().err()).contains("(1 task)");
        assertThat(rows(run))
                .hasSize(3)
                .containsAll(kept)
                .allMatch(row -> row.verified() && !row.host().isEmpty());
        assertThat(folder.resolve("report/index.html")).exists();
    }
}
