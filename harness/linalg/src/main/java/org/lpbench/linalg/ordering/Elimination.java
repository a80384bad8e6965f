package org.lpbench.linalg.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lpbench.linalg.Vectors;

/**
 * An order of elimination with its tree and the size of its factor, found without forming the factor. Everything is
 * numbered by position in the order, which is a postorder of the tree.
 *
 * @param order the vertex at each position
 * @param parent -1 for a root
 * @param count the nonzeros in each column of the factor, with the diagonal
 */
public record Elimination(int[] order, int[] parent, int[] count) {
    /** Analyses an order, rearranged into a postorder with the same fill. */
    public static Elimination of(Graph graph, int[] given) {
        int n = graph.size();
        int[] givenParent = tree(graph, given);
        int[] post = postorder(givenParent);
        int[] moved = Vectors.inverse(post);
        int[] order = new int[n];
        int[] parent = new int[n];
        for (int j = 0; j < n; j++) {
            order[j] = given[post[j]];
            parent[j] = givenParent[post[j]] < 0 ? -1 : moved[givenParent[post[j]]];
        }
        return new Elimination(order, parent, columnCounts(graph, order, parent));
    }

    public long nonzeros() {
        long sum = 0;
        for (int length : count) {
            sum += length;
        }
        return sum;
    }

    /** The floating-point operations of one factorisation. */
    public double flops() {
        double sum = 0;
        for (double length : count) {
            sum += length * length;
        }
        return sum;
    }

    /** A postorder of a forest whose parents have higher numbers than their children. Siblings keep their order. */
    public static int[] postorder(int[] parent) {
        int n = parent.length;
        int[] size = new int[n];
        for (int j = 0; j < n; j++) {
            size[j]++;
            if (parent[j] >= 0) {
                size[parent[j]] += size[j];
            }
        }
        // From the top down, each subtree takes the last free positions within its parent's.
        int[] post = new int[n];
        int[] lastFree = new int[n + 1];
        lastFree[n] = n - 1;
        for (int j = n - 1; j >= 0; j--) {
            int owner = parent[j] < 0 ? n : parent[j];
            post[lastFree[owner]] = j;
            lastFree[j] = lastFree[owner] - 1;
            lastFree[owner] -= size[j];
        }
        return post;
    }

    /** Liu's (1986) algorithm, with path compression. */
    private static int[] tree(Graph graph, int[] order) {
        int[] position = Vectors.inverse(order);
        int[] adjacent = graph.adjacent();
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int j = 0; j < order.length; j++) {
            parent[j] = -1;
            ancestor[j] = j;
            for (int k = graph.start()[order[j]], end = graph.start()[order[j] + 1]; k < end; k++) {
                int i = position[adjacent[k]];
                while (i < j) {
                    int above = ancestor[i];
                    ancestor[i] = j;
                    if (above == i) {
                        parent[i] = j;
                        break;
                    }
                    i = above;
                }
            }
        }
        return parent;
    }

    /**
     * Gilbert, Ng and Peyton (1994). Row i of the factor is a subtree; putting +1 on its leaves and -1 on the common
     * ancestor of consecutive leaves and above i makes a column's count the sum over the column's descendants.
     */
    private static int[] columnCounts(Graph graph, int[] order, int[] parent) {
        int n = order.length;
        int[] position = Vectors.inverse(order);
        int[] adjacent = graph.adjacent();
        int[] firstDescendant = IntStream.range(0, n).toArray();
        int[] ancestor = firstDescendant.clone();
        int[] previousEntry = new int[n];
        int[] count = new int[n];
        Arrays.fill(previousEntry, -1);
        for (int j = 0; j < n; j++) {
            count[j] += firstDescendant[j] == j ? 1 : 0;
            for (int k = graph.start()[order[j]], end = graph.start()[order[j] + 1]; k < end; k++) {
                int i = position[adjacent[k]];
                if (i > j) {
                    if (previousEntry[i] < firstDescendant[j]) {
                        count[j]++;
                        if (previousEntry[i] >= 0) {
                            count[root(ancestor, previousEntry[i])]--;
                        }
                    }
                    previousEntry[i] = j;
                }
            }
            if (parent[j] >= 0) {
                ancestor[j] = parent[j];
                firstDescendant[parent[j]] = Math.min(firstDescendant[parent[j]], firstDescendant[j]);
                count[parent[j]] += count[j] - 1;
            }
        }
        return count;
    }

    private static int root(int[] ancestor, int from) {
        int v = from;
        while (ancestor[v] != v) {
            ancestor[v] = ancestor[ancestor[v]];
            v = ancestor[v];
        }
        return v;
    }
}
