package org.lpbench.reporting.data;

import java.util.ArrayList;
import java.util.List;

/** Solvers, and problems that every one of them attempted, so that they can be ranked fairly. */
public record Contest(Group group, List<String> solvers) {
    /** The whole group, among the solvers that attempted all of it; then, if others attempted less, the part that all share. */
    public static List<Contest> in(Results results, Group group) {
        List<String> present = results.solversIn(group);
        List<String> complete = present.stream()
                .filter(solver ->
                        results.cells(group, solver).size() == group.problems().size())
                .toList();
        Group shared = group.where(problem -> present.stream()
                .allMatch(solver -> results.cell(problem, solver).isPresent()));
        List<Contest> contests = new ArrayList<>();
        if (!complete.isEmpty()) {
            contests.add(new Contest(group, complete));
        }
        if (complete.size() < present.size() && !shared.problems().isEmpty()) {
            contests.add(
                    new Contest(new Group(group.name() + ", shared part", shared.problems(), shared.sizes()), present));
        }
        return contests;
    }
}
