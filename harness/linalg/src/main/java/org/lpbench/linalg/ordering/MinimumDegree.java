package org.lpbench.linalg.ordering;

import java.util.Arrays;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.Team;

/**
 * Approximate minimum degree ordering (Amestoy, Davis and Duff, 1996), optionally with the approximate mean fill of
 * Rothberg and Eisenstat (1998) as the score.
 *
 * <p>It works on the quotient graph. An eliminated vertex becomes an element, the clique of its neighbours; a
 * variable's list holds its elements, then its remaining neighbours. Variables with equal lists merge into one.
 */
public final class MinimumDegree {
    /** What the next pivot minimises. */
    public enum Score {
        DEGREE,
        FILL
    }

    private static final int NONE = -1;
    private static final int FILL_KEYS_PER_DEGREE = 4;

    /** A variable's turn in a clique takes as long as this many entries of its list. */
    private static final int WORK_PER_VARIABLE = 20;

    private final int n;
    private final int eliminable;
    private final Score score;
    private final int[] lists;
    private final int[] start;
    private final int[] length;
    private final int[] elements;
    /** The vertices that a variable stands for: negated while it is in the pivot's clique, 0 once it is gone. */
    private final int[] weight;
    /** For a variable, a bound on its external degree; for an element, its total weight. */
    private final int[] degree;
    /** 0 for an absorbed element; otherwise, less {@link #now}, the weight of an element outside the pivot's clique. */
    private final long[] stamp;

    private final int[] hashHead;
    private final int[] hashNext;
    private final int[] hashOf;
    private final int[] nextMember;
    private final int[] lastMember;
    private final BucketQueue queue;
    private final int[] order;
    private int ordered;
    private int free;
    private int remainingWeight;
    private int cliqueWeight;
    private long now = 2;
    private long work;

    private MinimumDegree(Graph graph, int eliminable, Score score) {
        this.n = graph.size();
        this.eliminable = eliminable;
        this.score = score;
        lists = new int[Capacity.arrayLength(graph.edgeEnds() * 5L / 4 + 2L * n, Integer.BYTES, "the ordering")];
        start = new int[n];
        length = new int[n];
        elements = new int[n];
        weight = new int[n];
        degree = new int[n];
        stamp = new long[n];
        hashHead = new int[2 * Integer.highestOneBit(n + 1)];
        hashNext = new int[n];
        hashOf = new int[n];
        nextMember = new int[n];
        lastMember = new int[n];
        queue = new BucketQueue(n, (score == Score.FILL ? FILL_KEYS_PER_DEGREE : 1) * (n + 1));
        order = new int[eliminable];
        Arrays.fill(hashHead, NONE);
        Arrays.fill(nextMember, NONE);
        Arrays.fill(stamp, 1);
    }

    /** The vertices in the order of elimination. */
    public static int[] order(Graph graph, Score score) {
        return orderFirst(graph, graph.size(), score);
    }

    /** An order, and the entries of lists that were visited to find it. */
    record Found(int[] order, long work) {}

    /** The same, giving way if a team is cancelled. */
    static Found order(Graph graph, Score score, Team team) {
        MinimumDegree search = new MinimumDegree(graph, graph.size(), score);
        return new Found(search.run(graph, team::stopIfCancelled), search.work + graph.edgeEnds());
    }

    /** Orders the first vertices only. The others count towards degrees, as a halo that is eliminated later. */
    static int[] orderFirst(Graph graph, int eliminable, Score score) {
        return new MinimumDegree(graph, eliminable, score).run(graph, () -> {});
    }

    private int[] run(Graph graph, Runnable beforePivot) {
        int sparse = load(graph);
        while (ordered < sparse) {
            beforePivot.run();
            int pivot = queue.pop();
            emit(pivot, weight[pivot]);
            formClique(pivot);
            measureElements(pivot);
            for (int at = start[pivot], end = at + length[pivot]; at < end; at++) {
                updateVariable(lists[at], pivot);
            }
            now += n + 1;
            mergeEqualVariables(pivot);
            requeue(pivot);
        }
        return order;
    }

    /** Copies the graph without its dense vertices, which go to the end of the order. Returns how many precede them. */
    private int load(Graph graph) {
        int sparse = eliminable;
        for (int v = n - 1; v >= 0; v--) {
            weight[v] = graph.isDense(v) ? 0 : 1;
            remainingWeight += weight[v];
            if (weight[v] == 0 && v < eliminable) {
                order[--sparse] = v;
            }
        }
        int[] adjacent = graph.adjacent();
        for (int v = 0; v < n; v++) {
            if (weight[v] == 0) {
                continue;
            }
            start[v] = free;
            for (int k = graph.start()[v], end = graph.start()[v + 1]; k < end; k++) {
                lists[free] = adjacent[k];
                free += weight[adjacent[k]];
            }
            length[v] = free - start[v];
            degree[v] = length[v];
            lastMember[v] = v;
            enqueue(v, 0);
        }
        return sparse;
    }

    private void emit(int variable, int variableWeight) {
        for (int v = variable; v != NONE; v = nextMember[v]) {
            order[ordered++] = v;
        }
        remainingWeight -= variableWeight;
        weight[variable] = 0;
    }

    /** Turns the pivot into an element: the union of its neighbours and of its elements, which it absorbs. */
    private void formClique(int pivot) {
        if (free + n > lists.length) {
            compact();
        }
        int cliqueStart = free;
        int own = start[pivot];
        cliqueWeight = 0;
        for (int at = own; at < own + elements[pivot]; at++) {
            int element = lists[at];
            gather(start[element], start[element] + length[element]);
            absorb(element);
        }
        gather(own + elements[pivot], own + length[pivot]);
        start[pivot] = cliqueStart;
        length[pivot] = free - cliqueStart;
    }

    private void gather(int from, int to) {
        for (int at = from; at < to; at++) {
            int v = lists[at];
            if (weight[v] > 0) {
                cliqueWeight += weight[v];
                weight[v] = -weight[v];
                lists[free++] = v;
                queue.remove(v);
            }
        }
    }

    private void absorb(int element) {
        stamp[element] = 0;
        length[element] = 0;
    }

    /** Finds, for each element that meets the clique, its weight outside the clique. */
    private void measureElements(int pivot) {
        for (int at = start[pivot], end = at + length[pivot]; at < end; at++) {
            int v = lists[at];
            int inside = -weight[v];
            for (int k = start[v], last = k + elements[v]; k < last; k++) {
                int element = lists[k];
                long mark = stamp[element];
                if (mark != 0) {
                    stamp[element] = (mark >= now ? mark : now + degree[element]) - inside;
                }
            }
        }
    }

    /** Prunes a clique member's list, bounds its degree outside the clique, and hashes it for merging. */
    private void updateVariable(int v, int pivot) {
        work += WORK_PER_VARIABLE + length[v];
        int first = start[v];
        int kept = first;
        long outside = 0;
        int hash = 0;
        for (int k = first, end = first + elements[v]; k < end; k++) {
            int element = lists[k];
            if (stamp[element] > now) {
                outside += stamp[element] - now;
                lists[kept++] = element;
                hash += element;
            } else {
                absorb(element);
            }
        }
        int firstNeighbour = kept;
        for (int k = first + elements[v], end = first + length[v]; k < end; k++) {
            int neighbour = lists[k];
            if (weight[neighbour] > 0) {
                outside += weight[neighbour];
                lists[kept++] = neighbour;
                hash += neighbour;
            }
        }
        if (kept == first && v < eliminable) {
            // Its only neighbours are the clique's, so it can follow the pivot with no fill.
            cliqueWeight += weight[v];
            emit(v, -weight[v]);
            length[v] = 0;
            return;
        }
        // The pivot, or an element that it absorbed, has just left this list, so there is room for one more.
        lists[kept] = lists[firstNeighbour];
        lists[firstNeighbour] = lists[first];
        lists[first] = pivot;
        elements[v] = firstNeighbour - first + 1;
        length[v] = kept - first + 1;
        degree[v] = (int) Math.min(degree[v], outside);
        if (v < eliminable) {
            hashOf[v] = hash & (hashHead.length - 1);
            hashNext[v] = hashHead[hashOf[v]];
            hashHead[hashOf[v]] = v;
        }
    }

    private void mergeEqualVariables(int pivot) {
        for (int at = start[pivot], end = at + length[pivot]; at < end; at++) {
            int member = lists[at];
            if (weight[member] == 0 || member >= eliminable) {
                continue;
            }
            int v = hashHead[hashOf[member]];
            hashHead[hashOf[member]] = NONE;
            for (; v != NONE && hashNext[v] != NONE; v = hashNext[v]) {
                mergeInto(v);
            }
        }
    }

    private void mergeInto(int v) {
        for (int k = start[v] + 1; k < start[v] + length[v]; k++) {
            stamp[lists[k]] = now;
        }
        int before = v;
        for (int other = hashNext[v]; other != NONE; other = hashNext[other]) {
            if (length[other] == length[v] && elements[other] == elements[v] && allStamped(other)) {
                weight[v] += weight[other];
                weight[other] = 0;
                length[other] = 0;
                nextMember[lastMember[v]] = other;
                lastMember[v] = lastMember[other];
                hashNext[before] = hashNext[other];
            } else {
                before = other;
            }
        }
        now++;
    }

    private boolean allStamped(int v) {
        for (int k = start[v] + 1; k < start[v] + length[v]; k++) {
            if (stamp[lists[k]] != now) {
                return false;
            }
        }
        return true;
    }

    private void requeue(int pivot) {
        int kept = start[pivot];
        for (int at = kept, end = at + length[pivot]; at < end; at++) {
            int v = lists[at];
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                degree[v] = Math.min(degree[v] + cliqueWeight, remainingWeight) - weight[v];
                enqueue(v, cliqueWeight - weight[v]);
                lists[kept++] = v;
            }
        }
        length[pivot] = kept - start[pivot];
        degree[pivot] = cliqueWeight;
        free = kept;
    }

    /** Queues a variable, {@code inClique} of whose neighbours are already joined to one another. */
    private void enqueue(int v, double inClique) {
        if (v >= eliminable) {
            return;
        }
        double d = degree[v];
        // The root of twice the mean fill is on the scale of a degree, so it can index the buckets.
        queue.add(
                v,
                score == Score.DEGREE
                        ? degree[v]
                        : (int) (FILL_KEYS_PER_DEGREE
                                * Math.sqrt(Math.max(0, d * (d - 1) - inClique * (inClique - 1)) / weight[v])));
    }

    /** Closes the gaps between lists. A list's first slot briefly holds its owner, negated, to mark where it starts. */
    private void compact() {
        for (int v = 0; v < n; v++) {
            if (length[v] > 0) {
                int first = start[v];
                start[v] = lists[first];
                lists[first] = ~v;
            }
        }
        int to = 0;
        int from = 0;
        while (from < free) {
            if (lists[from] >= 0) {
                from++;
                continue;
            }
            int v = ~lists[from];
            lists[from] = start[v];
            System.arraycopy(lists, from, lists, to, length[v]);
            start[v] = to;
            to += length[v];
            from += length[v];
        }
        free = to;
    }
}
