package org.lpbench.reporting.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run says about a statement, with the numbers behind it. */
public record Judgement(Ruling ruling, String evidence) {
    /** In the order in which one part's ruling overrides another's. */
    public enum Ruling {
        HOLDS("holds"),
        UNDECIDED("not decidable from this run"),
        FAILS("does not hold");

        private final String words;

        Ruling(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    static Judgement of(boolean holds, String evidence) {
        return new Judgement(holds ? Ruling.HOLDS : Ruling.FAILS, evidence);
    }

    static Judgement undecided(String why) {
        return new Judgement(Ruling.UNDECIDED, why);
    }

    /** A statement of several parts fails if any does, and holds only if all do. */
    static Judgement all(Stream<Judgement> parts) {
        List<Judgement> list = parts.toList();
        return new Judgement(
                list.stream()
                        .map(Judgement::ruling)
                        .max(Comparator.naturalOrder())
                        .orElse(Ruling.UNDECIDED),
                list.stream().map(Judgement::evidence).collect(Collectors.joining("; ")));
    }
}
