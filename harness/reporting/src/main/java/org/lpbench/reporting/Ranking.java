package org.lpbench.reporting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Conditions;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Standing;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.tables.ReportTable;

/**
 * The short ranking of the first screen.
 *
 * @param places the solvers that attempted all of the contest's problems, in their order, and then the others
 * @param reference the solver that times are divided by
 * @param scope a sentence on which of the report's problems these are, or nothing if they are all
 */
record Ranking(Results results, Contest contest, List<Place> places, String reference, String scope) {
    record Place(Standing standing, HeadToHead againstReference) {}

    /** Empty if nothing was measured. */
    static Optional<Ranking> of(Results results) {
        return Contest.headline(results).map(contest -> of(results, contest));
    }

    private static Ranking of(Results results, Contest contest) {
        Group problems = contest.group();
        List<Standing> standings = Standing.rank(results, contest);
        List<String> alike = Contest.divisions(results, results.overall()).get(0);
        List<String> present =
                results.solversIn(problems).stream().filter(alike::contains).toList();
        String reference = results.baseline()
                .filter(present::contains)
                .orElse(standings.get(0).solver());
        List<Place> places = new ArrayList<>();
        for (Standing standing : standings) {
            places.add(new Place(standing, HeadToHead.of(results, problems, standing.solver(), reference)));
        }
        present.stream()
                .filter(solver -> !contest.solvers().contains(solver))
                .map(solver -> {
                    Group attempted = problems.where(
                            problem -> results.cell(problem, solver).isPresent());
                    return new Place(
                            Standing.rank(results, new Contest(attempted, List.of(solver)))
                                    .get(0),
                            HeadToHead.of(results, problems, solver, reference));
                })
                .sorted(Comparator.comparingDouble(
                        place -> place.againstReference.timeRatio().estimate()))
                .forEachOrdered(places::add);
        return new Ranking(results, contest, List.copyOf(places), reference, scope(results, contest));
    }

    private static String scope(Results results, Contest contest) {
        Set<String> ranked = Set.copyOf(contest.group().problems());
        List<Group> sets = results.groups().stream()
                .filter(group -> group.problems().stream().anyMatch(ranked::contains))
                .toList();
        boolean whole = sets.stream().allMatch(group -> ranked.containsAll(group.problems()));
        boolean all = sets.size() == results.groups().size();
        return whole && all
                ? ""
                : "These are the problems"
                        + (all
                                ? ""
                                : " of "
                                        + Words.list(
                                                sets.stream().map(Group::name).toList()))
                        + (whole ? ". " : " that every ranked solver attempted. ");
    }

    List<String> solvers() {
        return places.stream().map(place -> place.standing.solver()).toList();
    }

    ReportTable table() {
        ReportTable.Builder<Place> table = new ReportTable.Builder<>(places)
                .solver("solver", results, place -> place.standing.solver())
                .text("solved", place -> place.standing.solved() + " of " + place.standing.attempted());
        if (places.stream().anyMatch(place -> place.standing.wrong() > 0)) {
            table.number("wrong", place -> place.standing.wrong());
        }
        if (places.size() == 1) {
            table.number("mean time (s)", place -> place.standing.commonSeconds());
        } else {
            table.interval("time relative to " + reference, place -> place.againstReference.timeRatio());
        }
        table.steadiness(place ->
                results.cells(contest.group(), place.standing.solver()).stream().anyMatch(Cell::unsteady));
        if (places.size() > 1) {
            table.number("median ratio", place -> place.againstReference.medianRatio())
                    .late();
        }
        return table.number("mean iterations", place -> place.standing.meanIterations())
                .build(
                        "summary",
                        "Ranking on " + Words.count(contest.group().problems().size(), "problem"),
                        note() + " " + new Conditions(results, contest.group(), solvers()).timing());
    }

    private String note() {
        String mean = "shifted geometric mean (shift " + Words.number(results.shift()) + " s)";
        if (places.size() == 1) {
            return (results.isImported(reference) ? "" : "Solved means that the verifier accepted the answer. ")
                    + "The time is the " + mean + " over the solved problems.";
        }
        int unranked = places.size() - contest.solvers().size();
        return scope
                + "Solvers are ranked by problems solved, then by time. The relative time is that of the " + mean
                + " on the problems that both solvers solved, with its 95% interval over problems in brackets. The median ratio gives each of them the same weight."
                + (unranked == 0
                        ? ""
                        : " The last " + (unranked == 1 ? "solver" : unranked + " solvers")
                                + " attempted only some of the problems, and so " + (unranked == 1 ? "has" : "have")
                                + " no rank.");
    }
}
