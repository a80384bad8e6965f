package org.lpbench.runner.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.lpbench.problems.ProblemDigest;

/** What identifies a row within a run. Repetitions count from 1. */
public record RowKey(String problem, String solver, int repetition) {
    private static final int LONGEST_PART = 60;

    /** A name for this row's log and trace that is safe and distinct on any file system. */
    public String fileStem() {
        byte[] hash = ProblemDigest.newSha256().digest((problem + "\n" + solver).getBytes(UTF_8));
        return slug(problem) + "_" + slug(solver) + "_" + repetition + "_"
                + HexFormat.of().formatHex(hash, 0, 4);
    }

    /** Text reduced to letters, digits, dots and hyphens. */
    public static String slug(String text) {
        String plain = text.replaceAll("[^A-Za-z0-9.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
        return plain.isEmpty() ? "x" : plain.substring(0, Math.min(LONGEST_PART, plain.length()));
    }
}
