package org.lpbench.reporting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpbench.reporting.data.Cell;
import org.lpbench.reporting.data.Contest;
import org.lpbench.reporting.data.Group;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Standing;
import org.lpbench.reporting.data.Words;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.Run;
import org.lpbench.runner.verify.Verdict;

/** What a report says first, in sentences computed from the rows. */
final class Findings {
    private static final int MOST_NAMED = 5;

    private Findings() {}

    static List<String> of(Results results) {
        List<Cell> cells = results.cells();
        List<String> findings = new ArrayList<>();
        findings.add(cells.stream().filter(Cell::solved).count() + " of " + Words.count(cells.size(), "result")
                + " verified, from " + Words.count(results.solvers().size(), "solver") + " on "
                + Words.count(results.everything().problems().size(), "problem") + ".");
        results.groups().stream()
                .flatMap(group -> Contest.in(results, group).stream().limit(1))
                .forEach(contest ->
                        leader(contest.group(), Standing.rank(results, contest)).ifPresent(findings::add));
        for (String solver : results.solvers()) {
            List<String> wrong = results.cells(results.everything(), solver).stream()
                    .filter(cell -> cell.representative().verdict() == Verdict.WRONG)
                    .map(Cell::problem)
                    .toList();
            if (!wrong.isEmpty()) {
                findings.add(solver + " gave " + Words.count(wrong.size(), "wrong answer") + ": "
                        + String.join(", ", wrong.subList(0, Math.min(MOST_NAMED, wrong.size())))
                        + (wrong.size() > MOST_NAMED ? " and more." : "."));
            }
        }
        return findings;
    }

    /** Reasons to read the report with care. */
    static List<String> warnings(Results results) {
        List<String> warnings = new ArrayList<>();
        Run first = results.runs().get(0);
        for (Run run : results.runs()) {
            String name = run.experiment().name();
            if (run.missingRows() > 0) {
                warnings.add("The run '" + name + "' is partial: " + run.missingRows() + " of its "
                        + run.experiment().size()
                        + " rows are missing. Solvers are ranked only on problems that they all attempted.");
            }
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
        List<Row> rows =
                results.runs().stream().flatMap(run -> run.rows().stream()).toList();
        long hosts = rows.stream().map(Row::host).distinct().count();
        if (hosts > 1) {
            warnings.add("The rows come from " + hosts + " hosts; times compare only if the machines are alike.");
        }
        rows.stream()
                .collect(Collectors.groupingBy(
                        Row::problem, TreeMap::new, Collectors.mapping(Row::problemSha256, Collectors.toSet())))
                .forEach((problem, hashes) -> {
                    if (hashes.size() > 1) {
                        warnings.add("The name " + problem + " stands for different problems in these runs.");
                    }
                });
        return warnings.stream().distinct().toList();
    }

    private static Optional<String> leader(Group group, List<Standing> ranking) {
        if (ranking.isEmpty() || ranking.get(0).solved() == 0) {
            return Optional.empty();
        }
        Standing first = ranking.get(0);
        String sentence = group.name() + ": " + first.solver() + (ranking.size() > 1 ? " ranks first, with " : " has ")
                + first.solved() + " of " + first.attempted() + " solved and a shifted geometric mean of "
                + Words.number(first.seconds().estimate()) + " s.";
        if (ranking.size() > 1) {
            Standing second = ranking.get(1);
            sentence += " Next is " + second.solver() + ", with " + second.solved() + " solved in "
                    + Words.number(second.seconds().estimate() / first.seconds().estimate()) + " times that.";
        }
        return Optional.of(sentence);
    }
}
