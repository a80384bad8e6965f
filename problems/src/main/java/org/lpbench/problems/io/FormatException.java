package org.lpbench.problems.io;

import org.lpbench.problems.InputException;

/** A fault in a text file, located by its line. */
public final class FormatException extends InputException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_CAUSE = 300;

    private final int line;

    FormatException(String file, int line, String cause) {
        super(file + ", line " + line + ": " + printable(cause));
        this.line = line;
    }

    public int line() {
        return line;
    }

    /** A cause quotes the file, which may be binary or one endless token. */
    private static String printable(String cause) {
        String clipped = cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause;
        return clipped.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }
}
