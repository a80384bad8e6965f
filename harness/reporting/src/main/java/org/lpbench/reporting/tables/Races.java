package org.lpbench.reporting.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Words;
import org.lpbench.runner.store.Run;

/**
 * lpbench's production solvers against HiGHS, like against like. Both sides took turns in one run, and so had the same
 * limits and threads, and both were asked for the same kind of answer.
 */
final class Races {
    /** A loss on a shorter solve costs a user little, and is mostly noise. */
    private static final double LONG_SECONDS = 1;

    private static final Set<String> OWN = Set.of("ipm", "simplex", "auto");
    private static final String BEST = "best of HiGHS";

    /** What a solver was asked for. */
    private enum Goal {
        OPTIMUM,
        VERTEX
    }

    /** Our cells, each with the peer's on the same problem. */
    private record Race(Group group, int threads, List<Map.Entry<Cell, Cell>> pairs, HeadToHead result) {
        List<Map.Entry<Cell, Cell>> bothSolved() {
            return pairs.stream()
                    .filter(pair -> pair.getKey().solved() && pair.getValue().solved())
                    .toList();
        }

        long losses() {
            return bothSolved().stream().filter(pair -> ratio(pair) > 1).count();
        }

        Optional<Map.Entry<Cell, Cell>> worstLoss() {
            return bothSolved().stream()
                    .filter(pair -> pair.getKey().seconds() > LONG_SECONDS && ratio(pair) > 1)
                    .max(Comparator.comparingDouble(Races::ratio));
        }

        String solved() {
            return pairs.stream().filter(pair -> pair.getKey().solved()).count() + " and "
                    + pairs.stream().filter(pair -> pair.getValue().solved()).count() + " of " + pairs.size();
        }
    }

    private final Results results;

    private Races(Results results) {
        this.results = results;
    }

    /** A table for each number of threads, with the fewest first. */
    static List<ReportTable> tables(Results results) {
        Races races = new Races(results);
        SortedMap<Integer, List<Race>> byThreads = SummaryTables.comparedGroups(results).stream()
                .flatMap(group -> results.runsIn(group).stream().flatMap(run -> races.in(group, run).stream()))
                .collect(Collectors.groupingBy(Race::threads, TreeMap::new, Collectors.toList()));
        return byThreads.entrySet().stream()
                .map(some -> races.table(
                        some.getKey().equals(byThreads.firstKey()) ? "races" : "races-on-" + some.getKey() + "-threads",
                        some.getValue()))
                .toList();
    }

    private ReportTable table(String id, List<Race> all) {
        Group raced = new Group(
                "",
                all.stream()
                        .flatMap(race -> race.pairs.stream())
                        .map(pair -> pair.getKey().problem())
                        .distinct()
                        .toList(),
                Map.of());
        List<String> entrants = all.stream()
                .flatMap(race -> race.pairs.stream())
                .flatMap(pair -> List.of(pair.getKey().solver(), pair.getValue().solver()).stream())
                .distinct()
                .toList();
        return new ReportTable.Builder<>(all)
                .heading("problems", race -> race.group.name())
                .text("solver", race -> race.result.solver())
                .text("against", race -> race.result.against())
                .keys()
                .number("threads", Race::threads)
                .detail()
                .text("solved", Race::solved)
                .interval("time ratio", race -> race.result.timeRatio())
                .number("median ratio", race -> race.result.medianRatio())
                .number("slower on", Race::losses)
                .number("worst loss", race -> race.worstLoss().map(Races::ratio).orElse(Double.NaN))
                .detail()
                .text(
                        "on",
                        race -> race.worstLoss()
                                .map(pair -> pair.getKey().problem())
                                .orElse(""))
                .detail()
                .build(
                        id,
                        "lpbench against HiGHS on " + Words.count(all.get(0).threads, "thread"),
                        "The two sides of a row took turns in one run, and both were asked for a vertex or both for any optimum. "
                                + "Ratios are on the problems that both solved, and one below 1 favours lpbench. "
                                + Rankings.meanInWords(results)
                                + " Brackets hold 95% intervals from resampling the problems. "
                                + (all.stream()
                                                .anyMatch(race ->
                                                        race.result.against().equals(BEST))
                                        ? "The best of HiGHS is its fastest verified answer on each problem, by any method. "
                                        : "")
                                + "The worst loss is the largest ratio on a solve of over "
                                + Words.number(LONG_SECONDS) + " s. "
                                + new Conditions(results, raced, entrants).timing());
    }

    private List<Race> in(Group group, Run run) {
        List<String> present = results.solversIn(group).stream()
                .filter(solver -> !cells(group, run, solver).isEmpty())
                .toList();
        List<String> peers = present.stream()
                .filter(solver -> results.idOf(solver).startsWith("highs-"))
                .toList();
        List<Race> races = new ArrayList<>();
        for (String solver : present) {
            if (results.idOf(solver).equals("auto")) {
                races.add(race(group, run, solver, BEST, peers));
            } else if (OWN.contains(results.idOf(solver))) {
                peers.stream()
                        .filter(peer -> goalOf(peer) == goalOf(solver))
                        .forEach(peer -> races.add(race(group, run, solver, peer, List.of(peer))));
            }
        }
        races.removeIf(race -> race.pairs.isEmpty());
        return races;
    }

    private Race race(Group group, Run run, String solver, String against, List<String> peers) {
        List<Map.Entry<Cell, Cell>> pairs = cells(group, run, solver).stream()
                .flatMap(own -> peers.stream()
                        .flatMap(peer -> results.cell(own.problem(), peer).stream())
                        .filter(cell -> isOf(cell, run))
                        .min(Comparator.comparingDouble(Cell::seconds))
                        .map(fastest -> Map.entry(own, fastest))
                        .stream())
                .toList();
        return new Race(
                group,
                run.experiment().limits().threads(),
                pairs,
                HeadToHead.of(solver, against, pairs, results.shift()));
    }

    private List<Cell> cells(Group group, Run run, String solver) {
        return results.cells(group, solver).stream()
                .filter(cell -> isOf(cell, run))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // comparing two runs by value would compare all their rows
    private static boolean isOf(Cell cell, Run run) {
        return cell.run() == run;
    }

    private Goal goalOf(String solver) {
        Map<String, String> options = results.optionsOf(solver);
        return results.idOf(solver).endsWith("simplex")
                        || "true".equals(options.get("crossover"))
                        || "on".equals(options.get("run_crossover"))
                ? Goal.VERTEX
                : Goal.OPTIMUM;
    }

    private static double ratio(Map.Entry<Cell, Cell> pair) {
        return pair.getKey().seconds() / pair.getValue().seconds();
    }
}
