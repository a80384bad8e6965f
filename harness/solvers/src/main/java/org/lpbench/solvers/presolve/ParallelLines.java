package org.lpbench.solvers.presolve;

import static org.lpbench.solvers.presolve.LinkedMatrix.END;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Finds rows, or columns, that are multiples of one another, by a hash that a common factor does not change. */
final class ParallelLines {
    /** Receives a line and a later one that is {@code ratio} times it; true if it removed the later one. */
    @FunctionalInterface
    interface Merger {
        boolean merge(int kept, int copy, double ratio);
    }

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final LinkedMatrix matrix;
    private final LinkedMatrix.Lists along;
    private final LinkedMatrix.Lists across;
    private final double[] scattered;

    private ParallelLines(LinkedMatrix matrix, LinkedMatrix.Lists along, LinkedMatrix.Lists across) {
        this.matrix = matrix;
        this.along = along;
        this.across = across;
        scattered = new double[across.lines()];
    }

    /** Hashes all rows in one pass over the columns, which is the order in which the entries are stored. */
    static void amongRows(LinkedMatrix matrix, int[] rows, Merger merger) {
        LinkedMatrix.Lists columns = matrix.columns();
        double[] inverse = new double[matrix.rows().lines()];
        long[] sum = new long[inverse.length];
        for (int j = 0; j < columns.lines(); j++) {
            for (int entry = columns.first(j); entry != END; entry = columns.next(entry)) {
                int row = matrix.rows().of(entry);
                if (inverse[row] == 0) {
                    inverse[row] = 1 / matrix.value(entry);
                }
                sum[row] += mix(j, matrix.value(entry) * inverse[row]);
            }
        }
        new ParallelLines(matrix, matrix.rows(), columns).search(rows, row -> sum[row], merger);
    }

    static void amongColumns(LinkedMatrix matrix, int[] columns, Merger merger) {
        ParallelLines lines = new ParallelLines(matrix, matrix.columns(), matrix.rows());
        lines.search(columns, lines::hash, merger);
    }

    /** Offers each line to the merger with the latest line before it that is parallel and was kept. */
    private void search(int[] lines, IntToLongFunction hashOf, Merger merger) {
        int mask = 4 * Integer.highestOneBit(lines.length + 1) - 1;
        int[] lineAt = new int[mask + 1];
        int[] hashAt = new int[mask + 1];
        Arrays.fill(lineAt, END);
        for (int line : lines) {
            int hash = along.length(line) == 0 ? 0 : (int) (hashOf.applyAsLong(line) >>> Integer.SIZE);
            int slot = hash & mask;
            while (lineAt[slot] != END && hashAt[slot] != hash) {
                slot = (slot + 1) & mask;
            }
            double ratio = lineAt[slot] == END ? Double.NaN : ratio(lineAt[slot], line);
            if (Double.isNaN(ratio) || !merger.merge(lineAt[slot], line, ratio)) {
                lineAt[slot] = line;
                hashAt[slot] = hash;
            }
        }
    }

    private long hash(int line) {
        int leading = along.first(line);
        for (int entry = leading; entry != END; entry = along.next(entry)) {
            leading = across.of(entry) < across.of(leading) ? entry : leading;
        }
        double inverse = 1 / matrix.value(leading);
        long sum = 0;
        for (int entry = along.first(line); entry != END; entry = along.next(entry)) {
            sum += mix(across.of(entry), matrix.value(entry) * inverse);
        }
        return sum;
    }

    /** The hash of one entry, whose value is given as a multiple of its line's leading one. */
    private static long mix(int position, double value) {
        long term = (((long) position << Integer.SIZE) + Float.floatToRawIntBits((float) value)) * MIXER;
        return (term ^ (term >>> 29)) * MIXER;
    }

    /** The second line over the first, or NaN if they are not parallel. */
    private double ratio(int first, int second) {
        if (along.length(first) != along.length(second) || along.length(first) == 0) {
            return Double.NaN;
        }
        for (int entry = along.first(first); entry != END; entry = along.next(entry)) {
            scattered[across.of(entry)] = matrix.value(entry);
        }
        double ratio = matrix.value(along.first(second)) / scattered[across.of(along.first(second))];
        boolean parallel = Double.isFinite(ratio);
        for (int entry = along.first(second); entry != END; entry = along.next(entry)) {
            parallel &= Model.subtract(matrix.value(entry), ratio * scattered[across.of(entry)]) == 0;
        }
        for (int entry = along.first(first); entry != END; entry = along.next(entry)) {
            scattered[across.of(entry)] = 0;
        }
        return parallel ? ratio : Double.NaN;
    }
}
