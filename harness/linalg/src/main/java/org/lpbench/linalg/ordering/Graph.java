package org.lpbench.linalg.ordering;

import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.CscMatrix;

/** An undirected graph with no loops: the neighbours of v are {@code adjacent[start[v]]} up to {@code start[v + 1]}. */
public record Graph(int size, int[] start, int[] adjacent) {
    /** The graph of a symmetric matrix that stores each off-diagonal entry once, in either triangle. */
    public static Graph of(CscMatrix triangle) {
        int n = triangle.columns();
        int[] from = triangle.start();
        int[] index = triangle.index();
        int[] start = new int[n + 1];
        long ends = 0;
        for (int j = 0; j < n; j++) {
            for (int k = from[j]; k < from[j + 1]; k++) {
                if (index[k] != j) {
                    start[j + 1]++;
                    start[index[k] + 1]++;
                    ends += 2;
                }
            }
        }
        int[] adjacent = new int[Capacity.arrayLength(ends, Integer.BYTES, "the matrix's graph")];
        for (int v = 0; v < n; v++) {
            start[v + 1] += start[v];
        }
        int[] next = start.clone();
        for (int j = 0; j < n; j++) {
            for (int k = from[j]; k < from[j + 1]; k++) {
                int i = index[k];
                if (i != j) {
                    adjacent[next[j]++] = i;
                    adjacent[next[i]++] = j;
                }
            }
        }
        return new Graph(n, start, adjacent);
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /** Twice the number of edges. */
    public int edgeEnds() {
        return start[size];
    }

    /** Whether a vertex has so many neighbours that it is best ordered last, and costly to keep in the graph. */
    boolean isDense(int vertex) {
        double degree = degree(vertex);
        return degree * degree > 100.0 * size && degree * size > 8.0 * edgeEnds();
    }
}
