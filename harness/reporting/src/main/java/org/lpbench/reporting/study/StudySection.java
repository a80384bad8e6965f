package org.lpbench.reporting.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.reporting.data.Results;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.page.Page;
import org.lpbench.reporting.page.internal.Card;
import org.lpbench.reporting.study.Judgement.Ruling;
import org.lpbench.reporting.tables.ReportTable;

/** The part of a report that answers the study. It is empty unless the run has a simplex code and ipm on the study's problems. */
public final class StudySection {
    /** What the study is, for a reader who has not heard of it. */
    public static final String ABOUT =
            "This report tests the claims of a study of MATLAB's linprog, which set two interior-point methods against the dual simplex method on random linear programs and on Netlib.";

    private final Results results;
    private final List<StudyRoles> assignments;
    private final List<Finding> findings;
    private final List<Card> cards;

    public StudySection(Results results) {
        this.results = results;
        assignments = StudyRoles.present(results);
        findings = Findings.of(results);
        cards = assignments.isEmpty()
                ? List.of()
                : Stream.of(Claim.values()).map(this::card).toList();
    }

    /** The labels of ipm and of the main simplex code, or none. */
    public List<String> rivals() {
        return assignments.stream()
                .limit(1)
                .flatMap(roles -> Stream.of(roles.modern(), roles.simplex()))
                .toList();
    }

    /** What the options of the two {@linkplain #rivals rivals} are for, or nothing if they have none. */
    public String variants() {
        List<String> clauses = new ArrayList<>();
        for (StudyRoles roles : assignments.stream().limit(1).toList()) {
            if (results.optionsOf(roles.modern()).equals(StudyRoles.FACTORISING)) {
                clauses.add(roles.modern() + " factorises a matrix at every step");
            }
            if (results.optionsOf(roles.simplex()).equals(StudyRoles.NO_CRASH)) {
                clauses.add(roles.simplex() + " starts from the basis of logical variables");
            }
        }
        return clauses.isEmpty() ? "" : "Like the study's solvers, " + Words.list(clauses) + ".";
    }

    /** One sentence for each simplex code, on the directions of the claims. */
    public List<String> findings() {
        return assignments.stream()
                .map(roles ->
                        "Judged with " + roles.simplex() + " as the simplex code, the direction of the study's claims "
                                + tally(roles, finding -> Optional.of(finding.direction()), false) + ".")
                .toList();
    }

    /** A sentence on the directions and one on the numbers, with the main simplex code, where they decide anything. */
    public List<String> headline() {
        List<Finding> main = findings.stream()
                .filter(finding -> finding.simplex().equals(assignments.get(0).simplex()))
                .toList();
        List<String> sentences = new ArrayList<>();
        if (main.stream().anyMatch(finding -> finding.direction() != Ruling.UNDECIDED)) {
            sentences.add(findings().get(0));
        }
        if (main.stream()
                .flatMap(finding -> finding.numbers().stream())
                .anyMatch(ruling -> ruling != Ruling.UNDECIDED)) {
            sentences.add("The study's numbers " + tally(assignments.get(0), Finding::numbers, true) + ".");
        }
        return sentences;
    }

    /** What lpbench's own choices, the crash basis and conjugate gradients, do on the study's families. */
    public List<String> ownFindings() {
        return assignments.isEmpty() ? List.of() : new OwnChoices(assignments).findings();
    }

    /** Where the claims come from, and which solvers stand for the study's. */
    public String introduction() {
        if (assignments.isEmpty()) {
            return "";
        }
        StudyRoles first = assignments.get(0);
        List<String> roles = new ArrayList<>(List.of(first.modern() + " stands for the first"));
        if (!first.legacy().isEmpty()) {
            roles.add(first.legacy() + " for the second");
        }
        roles.add(first.simplex() + " for the third");
        return "The study is a Spanish thesis on primal-dual interior-point methods that uses MATLAB R2023a. It compared"
                + " MATLAB's modern interior-point, legacy interior-point and dual simplex solvers. Here "
                + Words.list(roles) + "."
                + (first.fromLogicals()
                        ? " Like the study's, that simplex code starts from the logical variables."
                        : " That simplex code chooses its own starting basis, unlike the study's, which can change the verdicts.")
                + (assignments.size() > 1 ? " Each claim is also tried with the run's other simplex codes." : "");
    }

    public List<Card> cards() {
        return cards;
    }

    public void addTo(Page page) {
        if (assignments.isEmpty()) {
            return;
        }
        if (findings.stream()
                .allMatch(finding -> finding.ruling() == Ruling.UNDECIDED && finding.direction() == Ruling.UNDECIDED)) {
            page.foldedSection("The study's claims", "This run decides none of them");
        } else {
            page.section("The study's claims");
        }
        page.paragraph(introduction()).cards(cards);
        ownFindings().forEach(page::paragraph);
        page.foldedSection("The claims as tables", "Every verdict, effect and rule, and the study's own numbers")
                .table(ClaimTables.brief(findings))
                .table(claims())
                .table(ClaimTables.effects(findings))
                .table(ClaimTables.rules(findings))
                .table(StudySummary.table(assignments));
    }

    public ReportTable claims() {
        return ClaimTables.verdicts(findings);
    }

    /** As in "holds for iterations and symmetry; it is undecided for feasibility". */
    private String tally(StudyRoles roles, Function<Finding, Optional<Ruling>> aspect, boolean plural) {
        List<String> clauses = new ArrayList<>();
        for (Ruling ruling : List.of(Ruling.HOLDS, Ruling.FAILS, Ruling.UNDECIDED)) {
            List<String> topics = findings.stream()
                    .filter(finding -> finding.simplex().equals(roles.simplex())
                            && aspect.apply(finding).equals(Optional.of(ruling)))
                    .map(finding ->
                            List.of(Claim.values()).get(finding.number() - 1).topic())
                    .toList();
            if (!topics.isEmpty()) {
                clauses.add(ruling.verb(plural) + " for " + Words.list(topics));
            }
        }
        return String.join(plural ? "; they " : "; it ", clauses);
    }

    private Card card(Claim claim) {
        List<Finding> own = findings.stream()
                .filter(finding -> finding.number() == claim.number())
                .toList();
        Finding main = own.get(0);
        boolean measured = own.stream()
                .flatMap(finding -> finding.effects().stream())
                .anyMatch(effect -> Double.isFinite(effect.value().estimate()));
        return new Card(
                main.number() + ". " + main.title(),
                main.claim(),
                main.rule(),
                measured
                        ? List.of(new ClaimFigures(results, assignments)
                                .of(claim, main.decisive().set()))
                        : List.of(),
                IntStream.range(0, own.size())
                        .mapToObj(k -> verdict(
                                own.get(k),
                                claim.story(assignments.get(k), own.get(k).effects())))
                        .toList());
    }

    private static Card.Verdict verdict(Finding finding, String story) {
        List<Card.Aspect> aspects = Stream.concat(
                        Stream.of(new Card.Aspect(
                                kindOf(finding.direction()),
                                "direction " + finding.direction().verb(false))),
                        finding.numbers().stream()
                                .map(ruling -> new Card.Aspect(kindOf(ruling), "numbers " + ruling.verb(true))))
                .toList();
        return new Card.Verdict(
                finding.simplex(),
                kindOf(finding.direction()),
                aspects,
                story,
                aspects.stream().map(Card.Aspect::words).collect(Collectors.joining(", and the ", "The ", ".")),
                String.join(" ", finding.qualifications()),
                finding.leaveOneOut().inWords(),
                measure(finding.decisive()),
                finding.effects().stream().map(StudySection::measure).toList());
    }

    private static Card.Measure measure(Effect effect) {
        return new Card.Measure(
                effect.set() + ", " + effect.measure(),
                Double.isFinite(effect.value().estimate()) ? Words.interval(effect.value()) : "not known",
                effect.intervalKind(),
                effect.claimed().inWords(),
                effect.aspect(),
                kindOf(effect.ruling()),
                effect.ruling().words(),
                effect.note());
    }

    private static String kindOf(Ruling ruling) {
        return ruling.name().toLowerCase(Locale.ROOT);
    }
}
