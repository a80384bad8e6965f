package org.lpbench.problems.io;

import java.util.Arrays;
import java.util.Optional;

/** Finds a matrix position that a file gives twice, in time and memory linear in the number of entries. */
final class RepeatFinder {
    /** A position and the two lines that give it. */
    record Repeat(int row, int column, int firstLine, int secondLine) {}

    private static final int STRIDE = 3;

    /** Row, line and the column's previous entry, for each entry. Entry 0 ends every chain. */
    private int[] entries = new int[16 * STRIDE];

    private int[] lastOfColumn = new int[16];
    private int count;

    int count() {
        return count;
    }

    void add(int row, int column, int line) {
        int at = STRIDE * ++count;
        if (at + STRIDE > entries.length) {
            entries = Arrays.copyOf(entries, (int) Math.min(Integer.MAX_VALUE - 8, at + at / 2L));
        }
        if (column >= lastOfColumn.length) {
            lastOfColumn = Arrays.copyOf(lastOfColumn, 2 * column);
        }
        entries[at] = row;
        entries[at + 1] = line;
        entries[at + 2] = lastOfColumn[column];
        lastOfColumn[column] = at;
    }

    Optional<Repeat> find(int rows) {
        int[] seenInColumn = new int[rows];
        int[] seenOnLine = new int[rows];
        Arrays.fill(seenInColumn, -1);
        for (int column = 0; column < lastOfColumn.length; column++) {
            for (int at = lastOfColumn[column]; at != 0; at = entries[at + 2]) {
                int row = entries[at];
                if (seenInColumn[row] == column) {
                    return Optional.of(new Repeat(row, column, entries[at + 1], seenOnLine[row]));
                }
                seenInColumn[row] = column;
                seenOnLine[row] = entries[at + 1];
            }
        }
        return Optional.empty();
    }
}
