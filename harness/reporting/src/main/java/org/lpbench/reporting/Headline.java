package org.lpbench.reporting;

import static org.lpbench.reporting.data.Words.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Crossing;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.HeadToHead;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Standing;
import org.lpbench.reporting.data.Statistics;
import org.lpbench.reporting.data.WinnerMap;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.study.StudySection;
import org.lpbench.runner.verify.Verdict;

/** The answer of a report in at most four sentences, which are computed from the rows. */
final class Headline {
    private static final int MOST_SENTENCES = 4;
    private static final int MOST_NAMED = 3;

    private final Results results;
    private final Ranking ranking;
    private final List<String> rivals;
    private final boolean ofStudy;

    private Headline(Results results, Ranking ranking, StudySection study) {
        this.results = results;
        this.ranking = ranking;
        ofStudy = !study.rivals().isEmpty();
        rivals = rivals(ranking, study);
    }

    /** The two solvers that a report sets against each other: the study's, or else the best two. A run may have only one. */
    static List<String> rivals(Ranking ranking, StudySection study) {
        return study.rivals().isEmpty() ? ranking.solvers().stream().limit(2).toList() : study.rivals();
    }

    /** @param families those whose figures the first screen shows */
    static List<String> of(Results results, Ranking ranking, StudySection study, List<Group> families) {
        Headline headline = new Headline(results, ranking, study);
        return Stream.of(
                        Stream.of(headline.leader()),
                        families.stream()
                                .flatMap(family -> headline.growth(family).stream())
                                .reduce((earlier, later) -> later)
                                .or(ranking.places().size() == 1 ? headline::slowest : headline::wins)
                                .stream(),
                        headline.dependence().stream(),
                        study.findings().stream().limit(1),
                        Stream.of(verification(results)))
                .flatMap(Function.identity())
                .limit(MOST_SENTENCES)
                .toList();
    }

    static String verification(Results results) {
        List<Cell> cells = results.cells();
        long solved = cells.stream().filter(Cell::solved).count();
        List<String> wrong = cells.stream()
                .filter(cell -> cell.representative().verdict() == Verdict.WRONG)
                .map(Cell::solver)
                .toList();
        if (cells.isEmpty()) {
            return "Nothing has been measured.";
        }
        if (solved == cells.size()) {
            return "An independent verifier accepted every answer, " + solved + " in all.";
        }
        return "An independent verifier accepted " + solved + " of the " + Words.count(cells.size(), "result")
                + ", and "
                + (wrong.isEmpty()
                        ? "refuted none."
                        : "refuted " + Words.count(wrong.size(), "answer") + " of "
                                + Words.list(wrong.stream().distinct().toList()) + ".");
    }

    private String leader() {
        Standing first = ranking.places().get(0).standing();
        if (first.solved() == 0) {
            return (ranking.places().size() == 1 ? first.solver() + " did not solve " : "No ranked solver solved ")
                    + (first.attempted() == 1 ? "the problem." : "any of the " + first.attempted() + " problems.");
        }
        String solved = first.solved() + " of " + Words.count(first.attempted(), "problem");
        if (ranking.places().size() == 1) {
            return first.solver() + " solved " + solved + ", in a mean time of " + number(first.commonSeconds())
                    + " s.";
        }
        Standing second = ranking.places().get(1).standing();
        HeadToHead both = HeadToHead.of(results, ranking.contest().group(), second.solver(), first.solver());
        Statistics.Interval ratio = both.timeRatio();
        String opening = first.solver() + " ranks first, with " + solved + " solved; next is " + second.solver();
        if (!Double.isFinite(ratio.estimate())) {
            return opening + ", which solved " + second.solved() + ".";
        }
        return opening + ", which takes " + number(ratio.estimate()) + " times as long"
                + (ratio.low() < ratio.high()
                        ? " (95% interval " + number(ratio.low()) + " to " + number(ratio.high()) + ")"
                        : "")
                + " on the " + (both.problems() == 1 ? "one" : both.problems()) + " that both solved"
                + (ratio.low() < 1 && ratio.high() > 1 ? ", so that their times cannot be told apart." : ".");
    }

    /** How the iterations grow over the sizes that the rivals both solved, and where their times cross. */
    private Optional<String> growth(Group family) {
        List<NavigableMap<Double, Double>> curves = rivals.stream()
                .map(solver -> results.curve(family, solver, Cell::iterations))
                .toList();
        TreeSet<Double> sizes = new TreeSet<>(curves.get(0).keySet());
        curves.forEach(curve -> sizes.retainAll(curve.keySet()));
        if (sizes.size() < 2) {
            return Optional.empty();
        }
        List<String> ranges = curves.stream()
                .map(curve -> "from " + number(curve.getOrDefault(sizes.first(), Double.NaN)) + " to "
                        + number(curve.getOrDefault(sizes.last(), Double.NaN)))
                .toList();
        String sentence = "As n grows from " + number(sizes.first()) + " to " + number(sizes.last()) + " in the "
                + family.name() + " family, the " + (ofStudy ? "interior-point " : "") + "iterations of "
                + rivals.get(0) + " go " + ranges.get(0);
        if (rivals.size() > 1) {
            sentence += " and " + (ofStudy ? "the pivots" : "those") + " of " + rivals.get(1) + " " + ranges.get(1)
                    + Crossing.of(results, family, rivals.get(0), rivals.get(1))
                            .map(crossing -> "; " + crossing.leader() + " is the faster "
                                    + (Double.isNaN(crossing.at())
                                            ? "at every size"
                                            : "from about n = " + Words.precise(roughly(crossing.at()))))
                            .orElse("");
        }
        return Optional.of(sentence + ".");
    }

    /** Where a solver that has no rival spends most. */
    private Optional<String> slowest() {
        List<Cell> solved = results.cells(ranking.contest().group(), rivals.get(0)).stream()
                .filter(Cell::solved)
                .toList();
        return solved.stream()
                .max(Comparator.comparingDouble(Cell::seconds))
                .filter(cell -> solved.size() > 1)
                .map(cell -> "Its longest solve is of " + cell.problem() + ", at " + number(cell.seconds()) + " s.");
    }

    /** Who is fastest problem by problem, which a mean can hide. */
    private Optional<String> wins() {
        List<String> winners = ranking.contest().group().problems().stream()
                .flatMap(
                        problem -> results.cellsOn(problem).stream()
                                .filter(Cell::solved)
                                .min(Comparator.comparingDouble(Cell::seconds))
                                .stream())
                .map(Cell::solver)
                .toList();
        return winners.size() < 2
                ? Optional.empty()
                : Optional.of("Of the " + winners.size() + " problems that were solved, the fastest solver is "
                        + tally(winners, " on ") + ".");
    }

    /** What the winner maps say: who wins where, and how far the rivals' ratio moves at the largest n. */
    private Optional<String> dependence() {
        List<WinnerMap> maps = WinnerMap.allIn(results).stream()
                .filter(map -> map.solvers().size() > 1)
                .toList();
        List<String> winners = maps.stream()
                .flatMap(map -> map.points().stream())
                .map(WinnerMap.Point::winner)
                .filter(winner -> !winner.isEmpty())
                .toList();
        return winners.isEmpty()
                ? Optional.empty()
                : Optional.of("Over " + Words.count(winners.size(), "setting")
                        + " of size, density and scale of the entries, the fastest is " + tally(winners, " at ")
                        + (rivals.size() > 1
                                ? RatioRange.inWords(maps, rivals.get(1), rivals.get(0))
                                        .map(range -> "; " + range)
                                        .orElse("")
                                : "")
                        + ".");
    }

    /** Two digits, since a crossing is interpolated between sizes. */
    private static double roughly(double n) {
        return new BigDecimal(n, new MathContext(2)).doubleValue();
    }

    /** As in "ipm on 12 and simplex on 3", with the most frequent name first. */
    private static String tally(List<String> names, String preposition) {
        List<Map.Entry<String, Long>> counts = names.stream()
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
        int named = counts.size() == MOST_NAMED + 1 ? counts.size() : MOST_NAMED;
        long others = counts.stream().skip(named).mapToLong(Map.Entry::getValue).sum();
        return Words.list(Stream.concat(
                        counts.stream().limit(named).map(count -> count.getKey() + preposition + count.getValue()),
                        others == 0 ? Stream.empty() : Stream.of("the others" + preposition + others))
                .toList());
    }
}
