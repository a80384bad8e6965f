package org.lpbench.runner.store;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for a formula by a spreadsheet. */
public final class CsvText {
    private static final Pattern RISKY = Pattern.compile("^'*\\s*[=+\\-@]");

    private CsvText() {}

    /** Puts an apostrophe before text that starts as a formula does. */
    public static String protect(String text) {
        return RISKY.matcher(text).find() ? "'" + text : text;
    }

    static String unprotect(String text) {
        return text.startsWith("'") && RISKY.matcher(text).find() ? text.substring(1) : text;
    }
}
