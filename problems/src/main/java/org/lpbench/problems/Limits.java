package org.lpbench.problems;

/** The largest inputs that are accepted. They lie far above real use, and stop a runaway file early. */
public final class Limits {
    public static final int ROWS_OR_COLUMNS = 50_000_000;
    public static final int NONZEROS = 500_000_000;
    public static final int LINE_LENGTH = 1 << 26;
    public static final long DECOMPRESSED_BYTES = 1L << 35;
    public static final int PROBLEMS_IN_RANGE = 100_000;

    private Limits() {}
}
