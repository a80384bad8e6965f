package org.lpbench.reporting.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.study.Judgement.Ruling;

/** Decides the study's claims from a run, by the rules of docs/claims.md. */
public final class Findings {
    private Findings() {}

    /** Each claim for each simplex code. It is empty unless the run has ipm and such a code, and the study's problems. */
    public static List<Finding> of(Results results) {
        List<StudyRoles> assignments = StudyRoles.present(results);
        return Stream.of(Claim.values())
                .flatMap(claim -> assignments.stream().map(roles -> of(claim, roles)))
                .toList();
    }

    static Finding of(Claim claim, StudyRoles roles) {
        List<Estimate> parts =
                claim.criteria(roles, new Criteria(roles)).map(Estimate::new).toList();
        Ruling ruling = overall(parts, Estimate::ruling);
        List<String> problems = ruling == Ruling.UNDECIDED
                ? List.of()
                : parts.stream()
                        .flatMap(part -> part.problems().stream())
                        .distinct()
                        .toList();
        LeaveOneOut test = new LeaveOneOut(
                problems.size(),
                problems.stream()
                        .filter(problem -> overall(parts, part -> part.rulingWithout(problem)) != ruling)
                        .toList());
        List<Effect> effects = parts.stream().map(Estimate::effect).toList();
        return new Finding(
                claim.number(),
                claim.title(),
                claim.statement(),
                claim.rule(),
                roles.simplex(),
                test.survives() ? ruling : Ruling.UNDECIDED,
                reason(ruling, parts, test),
                effects,
                test);
    }

    /** A claim fails if any part does, and holds only if all do. */
    private static Ruling overall(List<Estimate> parts, Function<Estimate, Ruling> ruling) {
        return parts.stream().map(ruling).max(Comparator.naturalOrder()).orElseThrow();
    }

    private static String reason(Ruling ruling, List<Estimate> parts, LeaveOneOut test) {
        List<Effect> alike = parts.stream()
                .filter(part -> part.ruling() == ruling)
                .map(Estimate::effect)
                .toList();
        if (ruling == Ruling.UNDECIDED) {
            return "On " + alike.get(0).inWords() + ". " + alike.get(0).note();
        }
        if (!test.survives()) {
            return "On all problems the claim " + ruling.words() + ". " + test.inWords();
        }
        if (ruling == Ruling.HOLDS) {
            return (parts.size() == 2 ? "Both" : "All " + parts.size()) + " parts hold.";
        }
        Effect first = alike.stream()
                .filter(effect -> effect.ruling() == Ruling.FAILS)
                .findFirst()
                .orElse(alike.get(0));
        return alike.size() + " of " + parts.size() + " parts " + (alike.size() == 1 ? "fails" : "fail") + ". On "
                + first.inWords() + ".";
    }
}
