package org.lpbench.linalg.ordering;

import java.util.Arrays;

/** A priority queue of vertices with small whole keys. Among equal keys the newest comes first. */
final class BucketQueue {
    private static final int NONE = -1;

    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] key;
    private int least;

    BucketQueue(int vertices, int keys) {
        head = new int[keys];
        next = new int[vertices];
        previous = new int[vertices];
        key = new int[vertices];
        Arrays.fill(head, NONE);
        Arrays.fill(key, NONE);
    }

    void add(int vertex, int newKey) {
        key[vertex] = newKey;
        next[vertex] = head[newKey];
        previous[vertex] = NONE;
        if (head[newKey] != NONE) {
            previous[head[newKey]] = vertex;
        }
        head[newKey] = vertex;
        least = Math.min(least, newKey);
    }

    /** Removes a vertex if it is queued. */
    void remove(int vertex) {
        if (key[vertex] == NONE) {
            return;
        }
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
        if (previous[vertex] != NONE) {
            next[previous[vertex]] = next[vertex];
        } else {
            head[key[vertex]] = next[vertex];
        }
        key[vertex] = NONE;
    }

    /** Removes and returns a vertex of least key. The queue must not be empty. */
    int pop() {
        while (head[least] == NONE) {
            least++;
        }
        int vertex = head[least];
        remove(vertex);
        return vertex;
    }
}
