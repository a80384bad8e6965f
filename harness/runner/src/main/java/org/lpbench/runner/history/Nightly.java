package org.lpbench.runner.history;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.runner.RunObserver;
import org.lpbench.runner.Runner;
import org.lpbench.runner.compare.Comparison;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.RowKey;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.store.Environment;
import org.lpbench.runner.store.FolderLock;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;

/** Measures a night, checks it against the nights before on the same kind of machine, and adds it to the history. */
public record Nightly(
        History history,
        Experiment suite,
        Microbenchmarks benchmarks,
        SolverRegistry registry,
        RunObserver observer,
        double threshold) {
    private static final String JMH = "jmh ";
    private static final int RECENT_NIGHTS = 5;
    /** JMH's times have no calibration beside them, so they must move this many thresholds. */
    private static final double JMH_THRESHOLDS = 3;

    /** Runs the suite into a new folder of that name under the history's runs/. */
    public Night run(String name) throws InterruptedException {
        try (FolderLock lock = FolderLock.acquire(history.folder())) {
            List<Night> all = history.read(observer::warn);
            String relative = "runs/" + name;
            Run run = Runner.run(suite, history.folder().resolve(relative), registry, observer);
            Environment environment = run.manifest().environment();
            String machine = Night.machineOf(environment);
            List<Night> earlier = all.stream()
                    .filter(night -> night.machine().equals(machine))
                    .toList();

            List<String> regressions = new ArrayList<>(
                    earlier.isEmpty() ? List.of() : confirmedRegressions(earlier.get(earlier.size() - 1), run));
            SortedMap<String, Double> seconds = solverTimes(run);
            seconds.putAll(benchmarkTimes(earlier, run.folder(), regressions));
            Function<List<String>, Night> tonight = found -> new Night(
                    Night.FORMAT_VERSION,
                    run.manifest().started(),
                    environment.commit(),
                    environment.dirty(),
                    machine,
                    relative,
                    seconds,
                    List.copyOf(found));
            regressions.addAll(newDrifts(earlier, tonight.apply(regressions)));
            Night night = tonight.apply(regressions);
            history.append(night);
            return night;
        }
    }

    /** What tonight's run and a second run of the suspects both show against the night before. */
    private List<String> confirmedRegressions(Night previous, Run run) throws InterruptedException {
        Path baseFolder = history.folder().resolve(previous.run());
        if (!Run.existsAt(baseFolder)) {
            observer.warn("the previous night's run is gone from " + baseFolder + ", so only trends are checked");
            return List.of();
        }
        Run base = Run.read(baseFolder, observer::warn);
        Set<RowKey> measuredBefore = base.rows().stream().map(Row::key).collect(Collectors.toSet());
        if (run.rows().stream().map(Row::key).noneMatch(measuredBefore::contains)) {
            return List.of();
        }
        Comparison first = Comparison.of(base, run, threshold);
        first.warnings().forEach(observer::warn);
        List<SolverSpec> suspects = suite.solvers().stream()
                .filter(solver -> first.regressions().stream()
                        .anyMatch(change -> change.solver().equals(solver.label())))
                .toList();
        if (suspects.isEmpty()) {
            return List.of();
        }
        Run again =
                Runner.run(suite.with(suite.problems(), suspects), run.folder().resolve("rerun"), registry, observer);
        return Comparison.of(base, again, threshold).regressions().stream()
                .filter(change -> first.regressions().stream().anyMatch(change::repeats))
                .map(change -> change.solver() + (change.problem().isEmpty() ? "" : " on " + change.problem()) + ": "
                        + change.aspect().name().toLowerCase(Locale.ROOT) + " " + change.detail() + " since "
                        + previous.revision())
                .toList();
    }

    /** Each solver's geometric mean over the problems of its median calibrated time. One with a failure has none. */
    private static SortedMap<String, Double> solverTimes(Run run) {
        SortedMap<String, Double> seconds = new TreeMap<>();
        run.rows().stream().collect(Collectors.groupingBy(Row::solver)).forEach((solver, rows) -> {
            if (rows.stream().allMatch(Row::verified)) {
                seconds.put(
                        run.experiment().name() + " " + solver,
                        Math.exp(rows.stream().collect(Collectors.groupingBy(Row::problem)).values().stream()
                                .mapToDouble(cell ->
                                        Math.log(Trend.median(cell.stream().mapToDouble(Row::calibratedSeconds))))
                                .average()
                                .orElseThrow()));
            }
        });
        return seconds;
    }

    private Map<String, Double> benchmarkTimes(List<Night> earlier, Path folder, List<String> regressions)
            throws InterruptedException {
        SortedMap<String, Double> times = benchmarks.run(List.of(), folder.resolve("jmh.json"));
        Supplier<List<String>> slow = () -> times.entrySet().stream()
                .filter(time ->
                        time.getValue() > (1 + JMH_THRESHOLDS * threshold) * usual(JMH + time.getKey(), earlier))
                .map(Map.Entry::getKey)
                .toList();
        if (!slow.get().isEmpty()) {
            benchmarks
                    .run(slow.get(), folder.resolve("jmh-rerun.json"))
                    .forEach((name, time) -> times.merge(name, time, Math::min));
        }
        slow.get()
                .forEach(name -> regressions.add(String.format(
                        Locale.ROOT,
                        "%s%s: time %+.1f%% against recent nights",
                        JMH,
                        name,
                        100 * (requireNonNull(times.get(name)) / usual(JMH + name, earlier) - 1))));
        return times.entrySet().stream().collect(Collectors.toMap(time -> JMH + time.getKey(), Map.Entry::getValue));
    }

    /** The slowest of the recent nights, so that a slowdown is reported once; NaN if there are none. */
    private static double usual(String name, List<Night> earlier) {
        return earlier.stream()
                .skip(Math.max(0, earlier.size() - RECENT_NIGHTS))
                .map(night -> night.seconds().get(name))
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(Double.NaN);
    }

    /** The times whose latest level has, with tonight, passed one more threshold above their best. */
    private List<String> newDrifts(List<Night> earlier, Night tonight) {
        ToDoubleFunction<Trend> thresholds =
                trend -> Math.floor(Math.log(Math.max(1, trend.drift())) / Math.log1p(threshold));
        return Trend.allOf(Stream.concat(earlier.stream(), Stream.of(tonight)).toList()).stream()
                .filter(trend ->
                        thresholds.applyAsDouble(trend) > thresholds.applyAsDouble(Trend.of(trend.name(), earlier)))
                .map(trend -> String.format(
                        Locale.ROOT,
                        "%s: time has drifted to %+.1f%% over its best level",
                        trend.name(),
                        100 * (trend.drift() - 1)))
                .toList();
    }
}
