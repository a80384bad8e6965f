package org.lpbench.reporting.study;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.page.Page;
import org.lpbench.reporting.tables.ReportTable;

/** The part of a report that answers the study. It is empty unless the run has a simplex code and ipm on the study's problems. */
public final class StudySection {
    private record Verdict(int number, Claim claim, String simplex, Judgement judgement) {}

    private final List<Cast> casts;
    private final List<Verdict> verdicts = new ArrayList<>();

    public StudySection(Results results) {
        casts = Cast.of(results).stream()
                .filter(cast -> !cast.modern().isEmpty()
                        && cast.sets().stream().anyMatch(set -> !set.problems().isEmpty()))
                .toList();
        Claim[] claims = Claim.values();
        for (int c = 0; c < claims.length; c++) {
            for (Cast cast : casts) {
                verdicts.add(new Verdict(c + 1, claims[c], cast.simplex(), claims[c].judge(cast)));
            }
        }
    }

    /** One sentence for each simplex code. */
    public List<String> findings() {
        return casts.stream()
                .map(cast -> "The study's claims, with " + cast.simplex() + " as its simplex: "
                        + verdicts.stream()
                                .filter(verdict -> verdict.simplex.equals(cast.simplex()))
                                .collect(Collectors.groupingBy(
                                        verdict -> verdict.judgement.ruling(),
                                        TreeMap::new,
                                        Collectors.mapping(verdict -> "" + verdict.number, Collectors.joining(", "))))
                                .entrySet()
                                .stream()
                                .map(ruling -> ruling.getKey().words() + " (" + ruling.getValue() + ")")
                                .collect(Collectors.joining("; "))
                        + ".")
                .toList();
    }

    public void addTo(Page page) {
        if (casts.isEmpty()) {
            return;
        }
        page.section("The study")
                .paragraph(
                        "The study is a Spanish thesis on primal-dual interior-point methods that uses MATLAB R2023a. It compared linprog's interior-point (I), "
                                + "legacy interior-point (L) and dual simplex (S) solvers. Here ipm plays I, mehrotra plays L, and each simplex code plays S in turn.");
        page.table(claims())
                .table(
                        new ReportTable.Builder<>(verdicts.stream()
                                        .filter(verdict -> verdict.simplex.equals(
                                                casts.get(0).simplex()))
                                        .toList())
                                .number("no.", Verdict::number)
                                .text("rule", verdict -> verdict.claim.rule())
                                .build(
                                        "claim-rules",
                                        "How each claim is decided",
                                        "The thresholds are lpbench's reading of the study's words. Only sizes from 1000 to 10000 count."));
        page.table(StudySummary.table(casts));
    }

    public ReportTable claims() {
        return new ReportTable.Builder<>(verdicts)
                .number("no.", Verdict::number)
                .text("claim", verdict -> verdict.claim.statement())
                .text("simplex", Verdict::simplex)
                .text("verdict", verdict -> verdict.judgement.ruling().words())
                .text("numbers", verdict -> verdict.judgement.evidence())
                .build(
                        "claims",
                        "The study's claims",
                        "A claim of several parts does not hold if any part fails, and is not decidable if a part lacks the sizes that it needs.");
    }
}
