package org.lpbench.reporting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Standing;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;

/** A report's findings on each group and each solver, and its warnings, in sentences computed from the rows. */
final class Overview {
    private static final int MOST_NAMED = 5;

    private Overview() {}

    /** As in "6 solvers on 152 problems." */
    static String extent(Results results) {
        List<String> labels = results.solversIn(results.everything());
        long solvers = results.countSolvers(labels);
        return Words.count(solvers, "solver")
                + (solvers < labels.size() ? ", in " + labels.size() + " configurations," : "") + " on "
                + Words.count(results.everything().problems().size(), "problem") + ".";
    }

    /** Who ranks first on which sets, in one sentence, or nothing if there is only one set. */
    static String leadersInProse(Results results) {
        Map<String, List<String>> sets = new LinkedHashMap<>();
        for (Group group : results.groups().stream()
                .filter(group -> !results.isMapped(group))
                .toList()) {
            Contest.in(results, group).stream()
                    .filter(contest -> contest.solvers().size() > 1)
                    .limit(1)
                    .map(contest -> Standing.rank(results, contest).get(0))
                    .filter(first -> first.solved() > 0)
                    .forEach(first -> sets.computeIfAbsent(results.marked(first.solver()), key -> new ArrayList<>())
                            .add(group.name()));
        }
        return sets.values().stream().mapToInt(List::size).sum() < 2
                ? ""
                : sets.entrySet().stream()
                        .map(own -> own.getKey() + " on " + Words.list(own.getValue()))
                        .collect(Collectors.joining("; ", "Taken set by set, the first place goes to ", "."));
    }

    /** The first two solvers of each group, but for the many groups of a winner map. */
    static List<String> leaders(Results results) {
        return results.groups().stream()
                .filter(group -> !results.isMapped(group))
                .flatMap(group -> Contest.in(results, group).stream().limit(1))
                .flatMap(contest -> leader(results, contest).stream())
                .toList();
    }

    /** The models whose integer columns were treated as continuous. */
    static ReportTable relaxations(Results results) {
        return new ReportTable.Builder<>(relaxed(results))
                .text("problem", Row::problem)
                .number("integers relaxed", Overview::relaxedIntegers)
                .number("columns", Row::columns)
                .build(
                        "relaxations",
                        "Models whose integers were relaxed",
                        "Their results are those of the continuous relaxation, which only bounds the integer optimum.");
    }

    /** Reasons to read the report with care. */
    static List<String> warnings(Results results) {
        List<String> warnings = new ArrayList<>();
        List<String> imported =
                results.solvers().stream().filter(results::isImported).toList();
        if (!imported.isEmpty()) {
            warnings.add(new Conditions(results, results.everything(), imported).unchecked()
                    + " Their times compare with others only if the machines, limits and tolerances were alike.");
        }
        new Verdicts(results).contradictions().ifPresent(warnings::add);
        warnings.addAll(results.doubts());
        for (Run run : measured(results.runs())) {
            if (run.missingRows() > 0) {
                warnings.add("The run '" + run.experiment().name() + "' is partial: " + run.missingRows() + " of its "
                        + run.experiment().size()
                        + " rows are missing. Solvers are ranked only on problems that they all attempted.");
            }
        }
        for (Group group : results.groups()) {
            Contest.divisions(results, group)
                    .forEach(solvers -> warnings.addAll(differences(measured(results.runsOf(group, solvers)))));
        }
        List<Row> rows = measured(results.runs()).stream()
                .flatMap(run -> run.rows().stream())
                .filter(row -> !row.unreadable())
                .toList();
        long hosts = rows.stream().map(Row::host).distinct().count();
        if (hosts > 1) {
            warnings.add("The rows come from " + hosts + " hosts; times compare only if the machines are alike.");
        }
        rows.stream()
                .filter(row -> row.permutation() == 0)
                .collect(Collectors.groupingBy(
                        Row::problem, TreeMap::new, Collectors.mapping(Row::problemSha256, Collectors.toSet())))
                .forEach((problem, hashes) -> {
                    if (hashes.size() > 1) {
                        warnings.add("The name " + problem + " stands for different problems in these runs.");
                    }
                });
        if (!results.unreadable().isEmpty()) {
            warnings.add(Words.count(results.unreadable().size(), "problem")
                    + " could not be read, and no statistic includes "
                    + (results.unreadable().size() == 1 ? "it: " : "them: ")
                    + some(List.copyOf(results.unreadable().keySet())));
        }
        List<String> relaxed = relaxed(results).stream().map(Row::problem).toList();
        if (!relaxed.isEmpty()) {
            warnings.add("Integers were relaxed in " + Words.count(relaxed.size(), "model") + ": " + some(relaxed));
        }
        return warnings.stream().distinct().toList();
    }

    static List<Run> measured(List<Run> runs) {
        return runs.stream().filter(run -> !Results.isImported(run)).toList();
    }

    /** Times are compared only within a group and a division, so only the runs that share both must be alike. */
    private static List<String> differences(List<Run> runs) {
        List<String> warnings = new ArrayList<>();
        for (Run run : runs) {
            Run first = runs.get(0);
            run.manifest()
                    .environment()
                    .differencesFrom(first.manifest().environment())
                    .forEach(difference ->
                            warnings.add("The runs were made in different environments, so their times do not compare. "
                                    + difference));
            if (!run.experiment().limits().equals(first.experiment().limits())) {
                warnings.add("The runs had different limits: "
                        + Provenance.describe(first.experiment().limits()) + " against "
                        + Provenance.describe(run.experiment().limits()) + ".");
            }
        }
        return warnings;
    }

    private static Optional<String> leader(Results results, Contest contest) {
        List<Standing> ranking = Standing.rank(results, contest);
        if (ranking.isEmpty() || ranking.get(0).solved() == 0) {
            return Optional.empty();
        }
        Standing first = ranking.get(0);
        String sentence = "On " + contest.title() + ", " + results.marked(first.solver()) + " solved " + first.solved()
                + " of " + first.attempted();
        if (ranking.size() == 1) {
            return Optional.of(sentence + ", with a shifted geometric mean of " + Words.number(first.commonSeconds())
                    + " s on those.");
        }
        Standing second = ranking.get(1);
        sentence += " and ranks first. Next is " + results.marked(second.solver()) + ", which solved " + second.solved()
                + ".";
        HeadToHead both = HeadToHead.of(results, contest.group(), second.solver(), first.solver());
        if (Double.isFinite(both.timeRatio().estimate())) {
            sentence += " On the " + Words.count(both.problems(), "problem") + " that both solved, " + second.solver()
                    + " takes " + Words.interval(both.timeRatio()) + " times as long.";
        }
        return Optional.of(sentence);
    }

    private static List<Row> relaxed(Results results) {
        return results.everything().problems().stream()
                .flatMap(problem -> results.cellsOn(problem).stream()
                        .map(Cell::representative)
                        .filter(row -> relaxedIntegers(row) > 0)
                        .limit(1))
                .toList();
    }

    private static long relaxedIntegers(Row row) {
        return Objects.requireNonNullElse(row.relaxedIntegers(), 0L);
    }

    /** The first few names, as the end of a sentence. */
    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more." : ".");
    }
}
