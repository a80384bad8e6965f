package org.lpbench.linalg.ordering;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.linalg.Team;

/**
 * Nested dissection (George, 1973): each separator is ordered after the two parts that it divides. Small parts are
 * ordered by minimum fill, with their separators as a halo (Pellegrini, Roman and Amestoy, 2000).
 */
public final class NestedDissection {
    private static final int SMALLEST_DIVIDED = 200;
    private static final int MOST_PARTS = 32;

    /** Vertices that take the positions from {@code first} on. */
    private record Part(int[] vertices, int first) {}

    private final Graph graph;
    private final int[] order;
    private final int largestLeaf;
    /** For each thread, each vertex's number in the subgraph being built, or -1. */
    private final int[][] local;

    private NestedDissection(Graph graph, int threads) {
        this.graph = graph;
        order = new int[graph.size()];
        largestLeaf = Math.max(SMALLEST_DIVIDED, graph.size() / MOST_PARTS);
        local = new int[threads][graph.size()];
        Stream.of(local).forEach(numbers -> Arrays.fill(numbers, -1));
    }

    /** The vertices in the order of elimination, which does not depend on the number of threads. */
    public static int[] order(Graph graph, Team team) {
        NestedDissection dissection = new NestedDissection(graph, team.size());
        int[] sparse =
                IntStream.range(0, graph.size()).filter(v -> !graph.isDense(v)).toArray();
        dissection.place(IntStream.range(0, graph.size()).filter(graph::isDense).toArray(), sparse.length);
        List<Part> level = List.of(new Part(sparse, 0));
        while (!level.isEmpty()) {
            List<Part> parts = level;
            Part[] halves = new Part[2 * parts.size()];
            team.run(
                    parts.size(),
                    true,
                    (task, worker) -> dissection.divide(parts.get(task), dissection.local[worker], halves, 2 * task));
            level = Stream.of(halves).filter(Objects::nonNull).toList();
        }
        return dissection.order;
    }

    /** Orders a part's separator and gives its two halves, or orders the whole part if it is small or will not divide. */
    private void divide(Part part, int[] numbers, Part[] halves, int slot) {
        int[] vertices = part.vertices;
        if (vertices.length > largestLeaf) {
            byte[] side = Bisection.of(subgraph(vertices, vertices.length, numbers));
            IntFunction<int[]> onSide = wanted -> IntStream.range(0, side.length)
                    .filter(v -> side[v] == wanted)
                    .map(v -> vertices[v])
                    .toArray();
            int[] left = onSide.apply(0);
            int[] right = onSide.apply(1);
            if (Math.min(left.length, right.length) > vertices.length / 20) {
                halves[slot] = new Part(left, part.first);
                halves[slot + 1] = new Part(right, part.first + left.length);
                place(onSide.apply(SeparatorRefiner.SEPARATOR), part.first + left.length + right.length);
                return;
            }
        }
        int[] leafOrder = MinimumDegree.orderFirst(
                subgraph(withHalo(vertices, numbers), vertices.length, numbers),
                vertices.length,
                MinimumDegree.Score.FILL);
        place(IntStream.of(leafOrder).map(v -> vertices[v]).toArray(), part.first);
    }

    private void place(int[] vertices, int first) {
        System.arraycopy(vertices, 0, order, first, vertices.length);
    }

    private int[] withHalo(int[] vertices, int[] numbers) {
        IntStream.Builder all = IntStream.builder();
        for (int v : vertices) {
            numbers[v] = 0;
            all.add(v);
        }
        for (int v : vertices) {
            for (int k = graph.start()[v]; k < graph.start()[v + 1]; k++) {
                int u = graph.adjacent()[k];
                if (numbers[u] < 0 && !graph.isDense(u)) {
                    numbers[u] = 0;
                    all.add(u);
                }
            }
        }
        return all.build().toArray();
    }

    /** The graph on some vertices, without the edges among those from {@code inner} on. */
    private Graph subgraph(int[] vertices, int inner, int[] numbers) {
        int most = 0;
        for (int v = 0; v < vertices.length; v++) {
            numbers[vertices[v]] = v;
            most += graph.degree(vertices[v]);
        }
        int[] start = new int[vertices.length + 1];
        int[] adjacent = new int[most];
        int count = 0;
        for (int v = 0; v < vertices.length; v++) {
            for (int k = graph.start()[vertices[v]], end = graph.start()[vertices[v] + 1]; k < end; k++) {
                int u = numbers[graph.adjacent()[k]];
                if (u >= 0 && Math.min(u, v) < inner) {
                    adjacent[count++] = u;
                }
            }
            start[v + 1] = count;
        }
        for (int v : vertices) {
            numbers[v] = -1;
        }
        return new Graph(vertices.length, start, adjacent);
    }
}
