package org.lpbench.problems.io;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.io.LpTokens.Kind;
import org.lpbench.problems.io.LpTokens.Token;

/** The sections of a CPLEX LP file, by their keywords. */
enum LpSection {
    MINIMIZE("minimize|minimise|minimum|min"),
    MAXIMIZE("maximize|maximise|maximum|max"),
    CONSTRAINTS("st|s.t.|st."),
    BOUNDS("bounds|bound"),
    INTEGERS("general|generals|gen|integer|integers|int"),
    BINARIES("binary|binaries|bin"),
    SEMI_CONTINUOUS("semi|semis"),
    SOS("sos"),
    END("end");

    private static final Map<String, LpSection> BY_KEYWORD = Stream.of(values())
            .flatMap(section -> Stream.of(section.keywords.split("\\|")).map(keyword -> Map.entry(keyword, section)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String keywords;

    LpSection(String keywords) {
        this.keywords = keywords;
    }

    /** The section that starts at the next token, or null. A keyword starts a line, and is a name if used as one. */
    static @Nullable LpSection ahead(LpTokens tokens) {
        Token word = tokens.peek(0);
        if (word.kind() != Kind.NAME || !word.startsLine()) {
            return null;
        }
        Token after = tokens.peek(1);
        if (!after.startsLine() && (after.is(":") || after.is("free") || after.kind() == Kind.COMPARISON)) {
            return null;
        }
        return isTwoWords(tokens) ? CONSTRAINTS : named(word.text());
    }

    static @Nullable LpSection named(String keyword) {
        return BY_KEYWORD.get(keyword.toLowerCase(Locale.ROOT));
    }

    /** Takes the keyword that {@link #ahead} has just found. */
    static void skipKeyword(LpTokens tokens) {
        int length = isTwoWords(tokens)
                ? 2
                : tokens.peek(0).is("semi") && tokens.peek(1).is("-") ? 3 : 1;
        for (int k = 0; k < length; k++) {
            tokens.next();
        }
    }

    private static boolean isTwoWords(LpTokens tokens) {
        return (tokens.peek(0).is("subject") && tokens.peek(1).is("to"))
                || (tokens.peek(0).is("such") && tokens.peek(1).is("that"));
    }
}
