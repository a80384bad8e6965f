package org.lpbench.linalg.ordering;

/** A binary max-heap of vertices whose keys can change. */
final class GainHeap {
    private final int[] vertexAt;
    private final int[] placeOf;
    private final int[] key;
    private int size;

    GainHeap(int vertices) {
        vertexAt = new int[vertices + 1];
        placeOf = new int[vertices];
        key = new int[vertices];
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return vertexAt[1];
    }

    int key(int vertex) {
        return key[vertex];
    }

    void add(int vertex, int gain) {
        key[vertex] = gain;
        settle(vertex, ++size);
    }

    /** Adds to a vertex's key, if it is in the heap. */
    void adjust(int vertex, int change) {
        if (placeOf[vertex] != 0) {
            key[vertex] += change;
            settle(vertex, placeOf[vertex]);
        }
    }

    void remove(int vertex) {
        int place = placeOf[vertex];
        placeOf[vertex] = 0;
        if (place != 0 && place < size--) {
            settle(vertexAt[size + 1], place);
        }
    }

    void clear() {
        for (; size > 0; size--) {
            placeOf[vertexAt[size]] = 0;
        }
    }

    private void settle(int vertex, int from) {
        int place = from;
        for (; place > 1 && key[vertexAt[place / 2]] < key[vertex]; place /= 2) {
            put(vertexAt[place / 2], place);
        }
        for (int child = 2 * place; child <= size; child = 2 * place) {
            child += child < size && key[vertexAt[child + 1]] > key[vertexAt[child]] ? 1 : 0;
            if (key[vertexAt[child]] <= key[vertex]) {
                break;
            }
            put(vertexAt[child], place);
            place = child;
        }
        put(vertex, place);
    }

    private void put(int vertex, int place) {
        vertexAt[place] = vertex;
        placeOf[vertex] = place;
    }
}
