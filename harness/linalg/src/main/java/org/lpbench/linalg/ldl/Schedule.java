package org.lpbench.linalg.ldl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lpbench.linalg.Vectors;

/**
 * Which panels update which, and in what order threads take them. Light subtrees are one task each; every panel above
 * them is its own task, those farthest from the root first. A panel applies its updates in that same order, waiting
 * for any source that is not ready, so threads overlap along a chain and the sums never depend on their number.
 *
 * @param taskFirst task t is the panels from {@code taskFirst[t]} to {@code taskLast[t]}
 * @param subtreeTasks how many tasks, from the first, are whole subtrees
 * @param updateStart where each panel's updates start in {@code source}, {@code fromRow} and {@code toRow}
 * @param fromRow the rows of the source from here up to {@code toRow} are columns of the updated panel
 * @param work the estimated cost of a factorisation, in multiply-adds
 */
record Schedule(
        int[] taskFirst,
        int[] taskLast,
        int subtreeTasks,
        int[] updateStart,
        int[] source,
        int[] fromRow,
        int[] toRow,
        double work) {
    private static final int SUBTREES_WANTED = 48;
    /** What an update costs for each entry that it touches, beyond the product, in multiply-adds. */
    private static final double SCATTER_COST = 16;

    /** Receives the run of a source's rows that falls within one target's columns. */
    @FunctionalInterface
    private interface UpdateVisitor {
        void visit(int source, int target, int fromRow, int toRow);
    }

    static Schedule of(Panels panels) {
        int count = panels.count();
        int[] updateStart = new int[count + 1];
        double[] work = new double[count];
        UpdateVisitor tally = (from, target, fromRow, toRow) -> {
            updateStart[target + 1]++;
            work[target] += (panels.width(from) + SCATTER_COST) * (toRow - fromRow) * (panels.height()[from] - fromRow);
        };
        for (int p = 0; p < count; p++) {
            work[p] += (panels.width(p) + 2 * SCATTER_COST) * panels.width(p) * panels.height()[p];
            visitUpdates(panels, p, tally);
        }
        for (int p = 0; p < count; p++) {
            updateStart[p + 1] += updateStart[p];
        }
        List<Task> tasks = tasks(panels, work);
        Schedule schedule = new Schedule(
                tasks.stream().mapToInt(Task::first).toArray(),
                tasks.stream().mapToInt(Task::last).toArray(),
                (int) tasks.stream().filter(Task::subtree).count(),
                updateStart,
                new int[updateStart[count]],
                new int[updateStart[count]],
                new int[updateStart[count]],
                Vectors.sum(work));
        schedule.listUpdates(panels);
        return schedule;
    }

    private record Task(int first, int last, boolean subtree, double urgency) {}

    private static List<Task> tasks(Panels panels, double[] work) {
        int count = panels.count();
        double[] below = work.clone();
        for (int p = 0; p < count; p++) {
            if (panels.parent(p) >= 0) {
                below[panels.parent(p)] += below[p];
            }
        }
        double[] toRoot = work.clone();
        for (int p = count - 1; p >= 0; p--) {
            if (panels.parent(p) >= 0) {
                toRoot[p] += toRoot[panels.parent(p)];
            }
        }
        double light = Vectors.sum(work) / SUBTREES_WANTED;
        List<Task> tasks = new ArrayList<>();
        int first = 0;
        double gathered = 0;
        for (int p = 0; p < count; p++) {
            if (below[p] > light) {
                tasks.add(new Task(p, p, false, toRoot[p]));
                first = p + 1;
                continue;
            }
            gathered += work[p];
            boolean subtreeEnds = panels.parent(p) < 0 || below[panels.parent(p)] > light;
            if (subtreeEnds && (gathered > light / 2 || p + 1 == count || below[p + 1] > light)) {
                tasks.add(new Task(first, p, true, gathered));
                first = p + 1;
                gathered = 0;
            }
        }
        tasks.sort(Comparator.comparing(Task::subtree)
                .thenComparingDouble(Task::urgency)
                .reversed());
        return tasks;
    }

    private void listUpdates(Panels panels) {
        int[] next = updateStart.clone();
        UpdateVisitor record = (from, target, firstRow, endRow) -> {
            int slot = next[target]++;
            source[slot] = from;
            fromRow[slot] = firstRow;
            toRow[slot] = endRow;
        };
        for (int t = 0; t < taskFirst.length; t++) {
            for (int p = taskFirst[t]; p <= taskLast[t]; p++) {
                visitUpdates(panels, p, record);
            }
        }
    }

    private static void visitUpdates(Panels panels, int source, UpdateVisitor visitor) {
        int[] rows = panels.rows();
        int base = panels.rowStart()[source];
        int height = panels.height()[source];
        int to = panels.width(source);
        while (to < height) {
            int from = to;
            int target = panels.panelOf()[rows[base + from]];
            while (to < height && rows[base + to] < panels.first()[target + 1]) {
                to++;
            }
            visitor.visit(source, target, from, to);
        }
    }
}
