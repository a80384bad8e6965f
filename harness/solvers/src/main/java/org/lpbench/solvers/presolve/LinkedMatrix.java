package org.lpbench.solvers.presolve;

import java.util.Arrays;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.CscMatrix;

/** A sparse matrix whose entries are linked both ways along their rows and their columns, so that any can go or come. */
final class LinkedMatrix {
    static final int END = -1;

    /** The lists of all rows, or of all columns. */
    static final class Lists {
        private final int[] first;
        private final int[] length;
        private int[] owner;
        private int[] next;
        private int[] previous;

        private Lists(int lines, int capacity) {
            first = new int[lines];
            length = new int[lines];
            owner = new int[capacity];
            next = new int[capacity];
            previous = new int[capacity];
            Arrays.fill(first, END);
        }

        int lines() {
            return first.length;
        }

        int first(int line) {
            return first[line];
        }

        int next(int entry) {
            return next[entry];
        }

        int length(int line) {
            return length[line];
        }

        /** The row, or the column, that an entry lies in. */
        int of(int entry) {
            return owner[entry];
        }

        private void link(int entry, int line) {
            if (entry == owner.length) {
                owner = Arrays.copyOf(owner, Capacity.grown(entry));
                next = Arrays.copyOf(next, owner.length);
                previous = Arrays.copyOf(previous, owner.length);
            }
            owner[entry] = line;
            next[entry] = first[line];
            previous[entry] = END;
            if (first[line] != END) {
                previous[first[line]] = entry;
            }
            first[line] = entry;
            length[line]++;
        }

        private void unlink(int entry) {
            if (next[entry] != END) {
                previous[next[entry]] = previous[entry];
            }
            if (previous[entry] != END) {
                next[previous[entry]] = next[entry];
            } else {
                first[owner[entry]] = next[entry];
            }
            length[owner[entry]]--;
        }
    }

    private final Lists rows;
    private final Lists columns;
    private double[] value;
    private int count;

    LinkedMatrix(CscMatrix a) {
        int capacity = a.nonzeros() + a.nonzeros() / 16;
        rows = new Lists(a.rows(), capacity);
        columns = new Lists(a.columns(), capacity);
        value = new double[capacity];
        for (int j = a.columns() - 1; j >= 0; j--) {
            for (int k = a.start()[j + 1] - 1; k >= a.start()[j]; k--) {
                insert(a.index()[k], j, a.value()[k]);
            }
        }
    }

    Lists rows() {
        return rows;
    }

    Lists columns() {
        return columns;
    }

    double value(int entry) {
        return value[entry];
    }

    void set(int entry, double newValue) {
        value[entry] = newValue;
    }

    void insert(int row, int column, double entry) {
        if (count == value.length) {
            value = Arrays.copyOf(value, Capacity.grown(count));
        }
        rows.link(count, row);
        columns.link(count, column);
        value[count++] = entry;
    }

    /** Removes an entry. Its links stay readable, so a loop can go on from it. */
    void remove(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
    }

    /** The entry at a position, or {@link #END}. */
    int find(int row, int column) {
        boolean byRow = rows.length(row) < columns.length(column);
        Lists along = byRow ? rows : columns;
        int entry = along.first(byRow ? row : column);
        while (entry != END && (rows.of(entry) != row || columns.of(entry) != column)) {
            entry = along.next(entry);
        }
        return entry;
    }

    /** Whether an entry is at least a share of each other one in its row. */
    boolean isLargeInRow(int entry, double share) {
        return isLarge(entry, share, rows);
    }

    boolean isLargeInColumn(int entry, double share) {
        return isLarge(entry, share, columns);
    }

    private boolean isLarge(int entry, double share, Lists along) {
        double limit = Math.abs(value[entry]) / share;
        for (int other = along.first(along.of(entry)); other != END; other = along.next(other)) {
            if (Math.abs(value[other]) > limit) {
                return false;
            }
        }
        return true;
    }

    Line row(int row) {
        return copy(rows, columns, row);
    }

    Line column(int column) {
        return copy(columns, rows, column);
    }

    private Line copy(Lists along, Lists across, int line) {
        Line copy = new Line(new int[along.length(line)], new double[along.length(line)]);
        for (int entry = along.first(line), k = 0; entry != END; entry = along.next(entry), k++) {
            copy.index()[k] = across.of(entry);
            copy.value()[k] = value[entry];
        }
        return copy;
    }
}
