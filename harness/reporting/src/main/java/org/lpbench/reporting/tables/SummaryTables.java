package org.lpbench.reporting.tables;

import java.util.ArrayList;
import java.util.List;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Crossing;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Standing;
import org.lpbench.reporting.data.Statistics;
import org.lpbench.runner.store.Row;

/** The tables that compare all solvers at once. */
public final class SummaryTables {
    private record Line(String group, Standing standing, double best) {}

    private record Fit(String group, String solver, double iterations, double bound, double seconds, int sizes) {}

    private record Race(String group, String first, String second, Crossing crossing) {}

    private SummaryTables() {}

    /** The ranking within each group, and over all problems if there are several groups. */
    public static ReportTable ranking(Results results) {
        List<Group> groups = new ArrayList<>(results.groups());
        if (groups.size() > 1) {
            groups.add(0, results.everything());
        }
        return rankingColumns(results, groups)
                .number("95% low", line -> line.standing.seconds().low())
                .number("95% high", line -> line.standing.seconds().high())
                .number("SGM, solved by all (s)", line -> line.standing.commonSeconds())
                .build(
                        "ranking",
                        "Ranking",
                        "By problems solved, then by the shifted geometric mean (SGM) of the median times: shift 1 s, with every failure, "
                                + "wrong answers included, charged the time limit. Intervals are a bootstrap over problems. Iterations are the mean over solved problems.");
    }

    /** The overall ranking's main columns, for a terminal. */
    public static ReportTable briefRanking(Results results) {
        return rankingColumns(results, results.groups().size() == 1 ? results.groups() : List.of(results.everything()))
                .build(
                        "ranking",
                        "Ranking",
                        "SGM: shifted geometric mean, shift 1 s, failures charged the time limit.");
    }

    public static ReportTable growth(Results results) {
        List<Fit> fits = results.groups().stream()
                .filter(Group::hasSizes)
                .flatMap(group -> results.solversIn(group).stream()
                        .map(solver -> new Fit(
                                group.name(),
                                solver,
                                Statistics.exponent(results.curve(group, solver, Cell::iterations)),
                                Statistics.exponent(
                                        results.curve(group, solver, cell -> cell.median(Row::iterationBound))),
                                Statistics.exponent(results.curve(group, solver, Cell::seconds)),
                                results.curve(group, solver, Cell::seconds).size())))
                .toList();
        return new ReportTable.Builder<>(fits)
                .text("family", Fit::group)
                .text("solver", Fit::solver)
                .number("sizes solved", Fit::sizes)
                .number("iterations", Fit::iterations)
                .number("proven bound", Fit::bound)
                .number("time", Fit::seconds)
                .build(
                        "growth",
                        "Growth exponents",
                        "The p of a least-squares fit of a n^p on logarithmic axes, over the sizes solved; at least three are needed.");
    }

    public static ReportTable crossings(Results results) {
        List<Race> races = new ArrayList<>();
        for (Group group : results.groups().stream().filter(Group::hasSizes).toList()) {
            List<String> solvers = results.solversIn(group);
            for (int p = 0; p < solvers.size(); p++) {
                String first = solvers.get(p);
                for (String second : solvers.subList(p + 1, solvers.size())) {
                    Crossing.of(results, group, first, second)
                            .ifPresent(crossing -> races.add(new Race(group.name(), first, second, crossing)));
                }
            }
        }
        return new ReportTable.Builder<>(races)
                .text("family", Race::group)
                .text("solver", Race::first)
                .text("against", Race::second)
                .text("faster at large n", race -> race.crossing.leader())
                .number("curves cross at n", race -> Math.rint(race.crossing.at()))
                .number("from n", race -> race.crossing.smallest())
                .number("to n", race -> race.crossing.largest())
                .build(
                        "crossings",
                        "Where time curves cross",
                        "The last crossing, interpolated; empty where one solver is faster at every size. A time-out counts as the time limit.");
    }

    public static ReportTable everyResult(Results results) {
        return new ReportTable.Builder<>(results.cells())
                .text("problem", Cell::problem)
                .text("solver", Cell::solver)
                .text("outcome", Cell::outcome)
                .number("objective", cell -> cell.median(Row::objective))
                .number("iterations", Cell::iterations)
                .number("time (s)", Cell::seconds)
                .number("spread (%)", cell -> 100 * cell.spread())
                .number("memory (MiB)", cell -> Math.rint(cell.median(Row::peakMemoryBytes) / (1 << 20)))
                .number("Ad", cell -> cell.median(Row::admissibility))
                .build(
                        "results",
                        "Every result",
                        "Medians over the repetitions; the spread is their range over their median. Ad is the largest violation of a row or a bound.");
    }

    private static ReportTable.Builder<Line> rankingColumns(Results results, List<Group> groups) {
        List<Line> lines = new ArrayList<>();
        for (Contest contest : groups.stream()
                .flatMap(group -> Contest.in(results, group).stream())
                .toList()) {
            List<Standing> standings = Standing.rank(results, contest);
            double best = standings.stream()
                    .mapToDouble(standing -> standing.seconds().estimate())
                    .min()
                    .orElse(Double.NaN);
            standings.forEach(standing -> lines.add(new Line(contest.group().name(), standing, best)));
        }
        return new ReportTable.Builder<>(lines)
                .text("problems", Line::group)
                .text("solver", line -> line.standing.solver())
                .number("solved", line -> line.standing.solved())
                .number("of", line -> line.standing.attempted())
                .number("wrong", line -> line.standing.wrong())
                .number("iterations", line -> line.standing.meanIterations())
                .number("SGM (s)", line -> line.standing.seconds().estimate())
                .number("ratio", line -> line.standing.seconds().estimate() / line.best);
    }
}
