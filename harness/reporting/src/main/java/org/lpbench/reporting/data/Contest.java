package org.lpbench.reporting.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Solvers, and problems that every one of them attempted, so that they can be ranked fairly.
 *
 * @param title the problems, in words for a reader
 */
public record Contest(Group group, List<String> solvers, String title) {
    /** The conditions that a solver's rivals must share. */
    private record Division(int threads, int permutations) {
        static Division of(Results results, Group group, String solver) {
            return group.problems().stream()
                    .flatMap(problem -> results.cell(problem, solver).stream())
                    .findFirst()
                    .map(cell -> cell.run().experiment())
                    .map(experiment -> new Division(
                            experiment.limits().threads(), experiment.protocol().permutations()))
                    .orElse(new Division(0, 0));
        }

        /** As the end of a title. */
        String differenceFrom(Division first) {
            return (threads == first.threads ? "" : ", on " + Words.count(threads, "thread"))
                    + (permutations == first.permutations ? "" : ", in " + Words.count(permutations + 1L, "order"));
        }
    }

    /** A contest on the whole of a group. */
    public Contest(Group group, List<String> solvers) {
        this(
                group,
                solvers,
                group.name().equals(Results.ALL)
                        ? "all " + Words.count(group.problems().size(), "problem")
                        : group.name());
    }

    /**
     * For each set of problems that some solver attempted, largest first, the solvers that attempted all of it; and the
     * part that all solvers share. The other {@link #divisions divisions} follow, in contests of their own.
     */
    public static List<Contest> in(Results results, Group group) {
        List<List<String>> divisions = divisions(results, group);
        List<Contest> contests = new ArrayList<>(among(results, group, divisions.get(0)));
        for (List<String> solvers : divisions.subList(1, divisions.size())) {
            String suffix = Division.of(results, group, solvers.get(0))
                    .differenceFrom(Division.of(results, group, divisions.get(0).get(0)));
            for (Contest contest : among(results, group, solvers)) {
                Group part = contest.group;
                contests.add(new Contest(
                        new Group(part.name() + suffix, part.problems(), part.sizes()),
                        contest.solvers,
                        contest.title + suffix));
            }
        }
        return contests;
    }

    /**
     * A group's solvers, divided by their threads and by whether the problems were permuted, with the first solver's division
     * first. They stay together if any would be left without a rival, since such a report is about that difference.
     */
    public static List<List<String>> divisions(Results results, Group group) {
        List<String> solvers = results.solversIn(group);
        Collection<List<String>> divisions = solvers.stream()
                .collect(Collectors.groupingBy(
                        solver -> Division.of(results, group, solver), LinkedHashMap::new, Collectors.toList()))
                .values();
        return solvers.isEmpty()
                        || solvers.stream().anyMatch(results::isImported)
                        || divisions.stream().anyMatch(division -> division.size() < 2)
                ? List.of(solvers)
                : List.copyOf(divisions);
    }

    private static List<Contest> among(Results results, Group group, List<String> entrants) {
        Map<String, Set<String>> attempted = new LinkedHashMap<>();
        entrants.forEach(solver -> attempted.put(
                solver, results.cells(group, solver).stream().map(Cell::problem).collect(Collectors.toSet())));
        Set<String> shared = group.problems().stream()
                .filter(problem -> attempted.values().stream().allMatch(own -> own.contains(problem)))
                .collect(Collectors.toSet());
        List<Contest> contests = new ArrayList<>();
        for (Set<String> problems : Stream.concat(attempted.values().stream(), Stream.of(shared))
                .filter(set -> !set.isEmpty() && !attempted.isEmpty())
                .distinct()
                .sorted(Comparator.comparingInt(set -> -set.size()))
                .toList()) {
            List<String> solvers = attempted.entrySet().stream()
                    .filter(entry -> entry.getValue().containsAll(problems))
                    .map(Map.Entry::getKey)
                    .toList();
            Group part = group.where(problems::contains);
            String name = group.name() + ", shared part" + (problems.equals(shared) ? "" : " " + (contests.size() + 1));
            String who = problems.equals(shared)
                    ? "every solver"
                    : solvers.size() == 1 ? solvers.get(0) : "these " + solvers.size() + " solvers";
            String title = "the " + Words.count(problems.size(), "problem") + source(results, problems) + " that " + who
                    + " attempted";
            contests.add(
                    problems.size() == group.problems().size()
                            ? new Contest(group, solvers)
                            : new Contest(new Group(name, part.problems(), part.sizes()), solvers, title));
        }
        return contests;
    }

    /**
     * The contest that stands for the whole report. It is on all comparable problems if at least half of the solvers
     * attempted them, and is otherwise the one with the most results, where a solver's sets of options count once.
     */
    public static Optional<Contest> headline(Results results) {
        Group overall = results.overall();
        List<String> entrants = divisions(results, overall).get(0);
        int present = entrants.size();
        return among(results, overall, entrants).stream()
                .max(Comparator.comparing((Contest contest) -> contest.solvers.size() > 1)
                        .thenComparing(contest -> !contest.solvers.stream().allMatch(results::isImported))
                        .thenComparing(
                                contest -> contest.group.equals(overall) && 2 * contest.solvers.size() >= present)
                        .thenComparingLong(contest -> results.countSolvers(contest.solvers)
                                * contest.group.problems().size()));
    }

    /** The groups that some problems really come from, unless the report has no others. */
    private static String source(Results results, Set<String> problems) {
        List<String> names = results.groups().stream()
                .filter(group -> group.problems().stream().anyMatch(problems::contains))
                .map(Group::name)
                .toList();
        return names.size() > 1 && names.size() == results.groups().size() ? "" : " of " + Words.list(names);
    }
}
