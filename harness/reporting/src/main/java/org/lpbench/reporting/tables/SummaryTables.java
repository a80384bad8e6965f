package org.lpbench.reporting.tables;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Crossing;
import org.lpbench.reporting.data.Field;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Measure;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Statistics;
import org.lpbench.reporting.data.Ties;
import org.lpbench.reporting.data.WinnerMap;

/** The tables that compare all solvers at once. */
public final class SummaryTables {
    private record Pairing(Group group, String solver, String against) {}

    private SummaryTables() {}

    /** The ranking over all problems that compare, and within each group. */
    public static ReportTable ranking(Results results) {
        return Rankings.full(results);
    }

    /** The overall ranking's main columns, for a terminal. */
    public static ReportTable briefRanking(Results results) {
        return Rankings.brief(results);
    }

    /** Every pair of solvers in each group, on the problems that both solved. */
    public static ReportTable headToHead(Results results) {
        record Line(String group, HeadToHead result) {}
        List<Line> lines = comparedGroups(results).stream()
                .flatMap(group -> pairings(results, group))
                .map(pair -> new Line(pair.group.name(), HeadToHead.of(results, pair.group, pair.solver, pair.against)))
                .toList();
        return new ReportTable.Builder<>(lines)
                .heading("problems", Line::group)
                .solver("solver", results, line -> line.result.solver())
                .solver("against", results, line -> line.result.against())
                .keys()
                .number("both solved", line -> line.result.problems())
                .interval("time ratio", line -> line.result.timeRatio())
                .number("median ratio", line -> line.result.medianRatio())
                .late()
                .number("iteration ratio", line -> line.result.iterationRatio())
                .build(
                        "head-to-head",
                        "Head to head, on the problems that both solved",
                        "A ratio below 1 favours the solver. " + Rankings.meanInWords(results)
                                + " Brackets hold 95% intervals from resampling the problems. "
                                + "The iteration ratio is a geometric mean over the problems on which both took any. "
                                + timing(results, comparedGroups(results)));
    }

    /** lpbench's production solvers against HiGHS, in a table for each number of threads on which both took turns. */
    public static List<ReportTable> races(Results results) {
        return Races.tables(results);
    }

    public static ReportTable growth(Results results) {
        record Fit(String group, String solver, double iterations, double bound, NavigableMap<Double, Double> times) {}
        List<Fit> fits = families(results).stream()
                .flatMap(group -> results.solversIn(group).stream()
                        .map(solver -> new Fit(
                                group.name(),
                                solver,
                                Statistics.exponent(results.curve(group, solver, Cell::iterations)),
                                Statistics.exponent(results.curve(group, solver, Measure.ITERATION_BOUND::of)),
                                results.curve(group, solver, Cell::seconds))))
                .toList();
        return new ReportTable.Builder<>(fits)
                .heading("family", Fit::group)
                .solver("solver", results, Fit::solver)
                .keys()
                .number("sizes solved", fit -> fit.times.size())
                .number("exponent of iterations", Fit::iterations)
                .number("exponent of their proven bound", Fit::bound)
                .number("exponent of time", fit -> Statistics.exponent(fit.times))
                .id("iterations", "proven bound", "time")
                .build(
                        "growth",
                        "Growth exponents",
                        "The p of a least-squares fit of a n^p on logarithmic axes, over the sizes solved; at least three are needed. "
                                + timing(results, families(results)));
    }

    public static ReportTable crossings(Results results) {
        record Race(Pairing pair, Crossing crossing) {}
        List<Race> races = families(results).stream()
                .flatMap(group -> pairings(results, group))
                .flatMap(pair -> Crossing.of(results, pair.group, pair.solver, pair.against).stream()
                        .map(crossing -> new Race(pair, crossing)))
                .toList();
        return new ReportTable.Builder<>(races)
                .heading("family", race -> race.pair.group.name())
                .solver("solver", results, race -> race.pair.solver)
                .solver("against", results, race -> race.pair.against)
                .keys()
                .text("faster at large n", race -> race.crossing.leader())
                .number("curves cross at n", race -> Math.rint(race.crossing.at()))
                .number("compared from n", race -> race.crossing.smallest())
                .number("compared up to n", race -> race.crossing.largest())
                .id("from n", "to n")
                .build(
                        "crossings",
                        "Where time curves cross",
                        "The last crossing, interpolated, on the seeds that both solvers have; empty where one is faster at every size. A time-out counts as the time limit. "
                                + timing(results, families(results)));
    }

    /** Each point of each winner map, with every solver's time. */
    public static ReportTable winners(Results results) {
        record Line(String family, WinnerMap.Point point) {}
        List<WinnerMap> maps = WinnerMap.allIn(results);
        ReportTable.Builder<Line> table = new ReportTable.Builder<>(maps.stream()
                        .flatMap(map -> map.points().stream().map(point -> new Line(map.generator(), point)))
                        .toList())
                .heading("family", Line::family)
                .number("scale", line -> line.point.scale())
                .number("density", line -> line.point.beta())
                .number("n", line -> line.point.n())
                .keys()
                .text("fastest", line -> line.point.winner())
                .remark("tie", "", line -> line.point.leaders().size() > 1 ? "tie" : "")
                .text("second", line -> line.point.runnerUp())
                .detail()
                .number("second's time over the fastest's", line -> line.point.lead());
        maps.stream()
                .flatMap(map -> map.solvers().stream())
                .distinct()
                .forEach(solver -> table.number(
                        new Field("time (s), " + solver, "time (s), " + results.marked(solver), Field.Kind.NUMBER),
                        line -> line.point.seconds().getOrDefault(solver, Double.NaN)));
        return table.build(
                "winners",
                "The fastest solver at each size, density and scale",
                "Times are medians over the seeds, and empty unless the solver solved every seed. " + Ties.RULE + " "
                        + timing(results, maps.stream().map(WinnerMap::problems).toList()));
    }

    public static ReportTable everyResult(Results results) {
        return new ReportTable.Builder<>(results.cells())
                .text("problem", Cell::problem)
                .solver("solver", results, Cell::solver)
                .keys()
                .text("outcome", Cell::outcome)
                .number(Measure.OBJECTIVE.field(), Measure.OBJECTIVE::of)
                .number(Measure.ITERATIONS.field(), Measure.ITERATIONS::of)
                .number(Measure.SECONDS.field(), Measure.SECONDS::of)
                .id("time (s)")
                .steadiness(Cell::unsteady)
                .number(Measure.SPREAD.field(), Measure.SPREAD::of)
                .number(Measure.MEMORY.field(), Measure.MEMORY::of)
                .number(Measure.VIOLATION.field(), Measure.VIOLATION::of)
                .id("spread (%)", "memory (MiB)", "Ad")
                .number(Measure.CROSSOVER_PIVOTS.field().withId("crossover pivots"), Measure.CROSSOVER_PIVOTS::of)
                .ifAny()
                .number(Measure.DIGITS.field().withId("correct digits"), Measure.DIGITS::of)
                .ifAny()
                .number("cores used", cell -> Conditions.coresUsed(List.of(cell)))
                .detail()
                .ifAny()
                .number(Measure.TIME_OVER_ORDERS.field(), Measure.TIME_OVER_ORDERS::of)
                .ifAny()
                .number(Measure.ITERATIONS_OVER_ORDERS.field(), Measure.ITERATIONS_OVER_ORDERS::of)
                .ifAny()
                .text("evidence", cell -> cell.representative().evidence())
                .ifAny()
                .build(
                        "results",
                        "Every result",
                        "Medians over the repetitions; the spread is their range over their median. The violation is that of a row or a bound. "
                                + timing(results, results.groups()));
    }

    private static String timing(Results results, List<Group> groups) {
        return Conditions.of(results, groups).timing();
    }

    private static List<Group> families(Results results) {
        return comparedGroups(results).stream().filter(Group::hasSizes).toList();
    }

    /** The settings of a winner map have a table of their own. */
    static List<Group> comparedGroups(Results results) {
        return results.groups().stream()
                .filter(group -> !results.isMapped(group))
                .toList();
    }

    private static Stream<Pairing> pairings(Results results, Group group) {
        return Contest.divisions(results, group).stream().flatMap(solvers -> pairings(results, group, solvers));
    }

    /** Each pair once. A baseline is always the one that the other is set against. */
    private static Stream<Pairing> pairings(Results results, Group group, List<String> solvers) {
        return IntStream.range(0, solvers.size())
                .boxed()
                .flatMap(first -> solvers.stream()
                        .skip(first + 1L)
                        .map(second -> results.baseline().orElse("").equals(solvers.get(first))
                                ? new Pairing(group, second, solvers.get(first))
                                : new Pairing(group, solvers.get(first), second)));
    }
}
