package org.lpbench.problems;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
    private static final int MOST_LISTED = 16;

    private Suggestions() {}

    /** The end of an error message: the nearest known name, a short list of them, or nothing. */
    public static String hint(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = new LevenshteinDistance(Math.max(2, lower.length() / 3));
        Optional<String> nearest = known.stream()
                .filter(name -> distance.apply(lower, name) >= 0)
                .min(Comparator.comparing(name -> distance.apply(lower, name)));
        if (nearest.isPresent() && nearest.get().equals(typed)) {
            return "";
        }
        if (nearest.isPresent()) {
            return "; did you mean '" + nearest.get() + "'?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED ? "" : "; choose from " + String.join(", ", known);
    }
}
