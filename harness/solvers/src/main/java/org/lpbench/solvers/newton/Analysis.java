package org.lpbench.solvers.newton;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Team;
import org.lpbench.linalg.ordering.Elimination;
import org.lpbench.linalg.ordering.Graph;
import org.lpbench.linalg.ordering.Orderings;

/** A {@link ReducedPattern} with an order of elimination, and so with a predicted cost. */
record Analysis(ReducedPattern pattern, Graph graph, Elimination elimination) {
    /** A scalar product in forming the normal matrix takes as long as this many of the dense kernel's flops. */
    private static final double FLOPS_PER_PRODUCT = 60;
    /** A column is a candidate to stay out of the normal matrix from this length, and from this multiple of the mean. */
    private static final int SHORTEST_DENSE = 40;

    private static final double DENSE_MULTIPLE = 8;
    /** Keeping columns makes the pivots less safe, so it must save this factor of the cost. */
    private static final double LEAST_SAVING = 2;

    static Analysis of(NewtonMatrix matrix, IntPredicate kept, Team team) {
        ReducedPattern pattern = ReducedPattern.of(matrix, kept);
        Graph graph = Graph.of(pattern.triangle());
        return new Analysis(pattern, graph, Orderings.local(graph, team));
    }

    /**
     * The cheapest of the normal equations, the same with the dense columns kept, and the augmented system. A form is
     * not even analysed when a lower bound on its cost rules it out.
     */
    static Analysis cheapest(NewtonMatrix matrix, Team team) {
        CscMatrix a = matrix.a().matrix();
        IntPredicate dense = denseColumns(a);
        Analysis best = of(matrix, dense, team);
        if (IntStream.range(0, a.columns()).anyMatch(dense) && leastNormalCost(a) < LEAST_SAVING * best.cost()) {
            Analysis normal = of(matrix, column -> false, team);
            best = normal.cost() < LEAST_SAVING * best.cost() ? normal : best;
        }
        // The augmented system has a chance where forming the normal matrix is the cost, or where A is tall.
        boolean formingDominates = FLOPS_PER_PRODUCT * best.pattern.gram().products()
                > Math.max(Orderings.cost(best.elimination), 1000.0 * a.nonzeros());
        boolean normalIsCrowded = best.graph.edgeEnds() > 40L * a.nonzeros() + 100_000;
        if (formingDominates || (normalIsCrowded && a.rows() > a.columns() / 2)) {
            Analysis augmented = of(matrix, column -> a.length(column) > 1, team);
            best = LEAST_SAVING * augmented.cost() < best.cost() ? augmented : best;
        }
        return best;
    }

    static IntPredicate denseColumns(CscMatrix a) {
        double threshold = Math.max(SHORTEST_DENSE, DENSE_MULTIPLE * a.nonzeros() / Math.max(1, a.columns()));
        return column -> a.length(column) > threshold;
    }

    /** The cost of one iteration's linear algebra, in flops. */
    double cost() {
        return Orderings.cost(elimination) + FLOPS_PER_PRODUCT * pattern.gram().products();
    }

    /** The same, with nested dissection if that is better. */
    Analysis dissected(Team team) {
        return new Analysis(pattern, graph, Orderings.improve(graph, elimination, team));
    }

    /** The longest column alone makes a full block of the normal matrix. */
    private static double leastNormalCost(CscMatrix a) {
        double longest = IntStream.range(0, a.columns()).map(a::length).max().orElse(0);
        return Orderings.cost(longest * longest * longest / 3, longest * longest / 2)
                + FLOPS_PER_PRODUCT * longest * longest / 2;
    }
}
