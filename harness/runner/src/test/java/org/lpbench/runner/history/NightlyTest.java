package org.lpbench.runner.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpbench.runner.RunObserver;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.ExperimentFile;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.store.Json;

class NightlyTest {
    private static final SolverRegistry REGISTRY = SolverRegistry.load(List.of());

    @TempDir
    Path folder;

    private static Trend trendOf(IntToDoubleFunction level) {
        Random random = new Random(1);
        return Trend.of(
                "t",
                IntStream.range(0, 60)
                        .mapToObj(night -> new Night(
                                1,
                                "",
                                "c" + night,
                                false,
                                "m",
                                "",
                                new TreeMap<>(Map.of(
                                        "t", level.applyAsDouble(night) * Math.exp(0.02 * random.nextGaussian()))),
                                List.of()))
                        .toList());
    }

    @Test
    void trendsShowStepsAndDriftButNotNoiseOrOneBadNight() {
        assertThat(trendOf(night -> night == 30 ? 2 : 1).levels()).hasSize(1);
        assertThat(trendOf(night -> night < 40 ? 1 : 1.15).levels())
                .extracting(Trend.Level::from)
                .containsExactly(0, 40);
        assertThat(trendOf(night -> Math.pow(1.005, night)).drift()).isGreaterThan(1.15);
    }

    private Night night(String name, String act, double... benchmarkTimes) throws InterruptedException {
        Experiment suite = ExperimentFile.parse(
                "problems = 'klee-minty:n=3'\nwarm_up = 0\nsolvers = [{id = 'actor', label = 'a', options.act = '" + act
                        + "'}]",
                "suite",
                folder,
                REGISTRY,
                warning -> {});
        PrimitiveIterator.OfDouble times = DoubleStream.of(benchmarkTimes).iterator();
        return new Nightly(
                        new History(folder),
                        suite,
                        (names, output) -> new TreeMap<>(Map.of("kernel", times.nextDouble())),
                        REGISTRY,
                        RunObserver.SILENT,
                        0.1)
                .run(name);
    }

    @Test
    void suspectsAreMeasuredAgainBeforeTheyAreAccused() throws Exception {
        assertThat(night("1", "honest", 1).regressions()).isEmpty();
        assertThat(night("2", "honest", 2, 1).regressions()).isEmpty();
        Files.writeString(folder.resolve("history.jsonl"), "{\"format_ver", StandardOpenOption.APPEND);
        assertThat(night("3", "lie", 2, 2).regressions())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("a on klee-minty:n=3: verdict optimal became wrong"),
                        second -> assertThat(second).startsWith("jmh kernel: time +100.0%"));
        assertThat(folder.resolve("runs/3/rerun/results.csv")).exists();
        List<String> warnings = new ArrayList<>();
        assertThat(new History(folder).read(warnings::add))
                .extracting(Night::run)
                .containsExactly("runs/1", "runs/2", "runs/3");
        assertThat(warnings).singleElement().asString().contains("line 3 is incomplete");
    }

    @Test
    void readsJmhsResults() {
        JsonNode results = Json.parse(
                "[{\"benchmark\": \"a.b.Solve.run\", \"params\": {\"n\": \"5\"}, \"primaryMetric\": {\"rawData\": [[3, 2], [4]]}}]",
                JsonNode.class,
                "test");
        assertThat(JmhProcess.parse(results)).containsExactly(Map.entry("Solve.run n=5", 2.0));
    }
}
