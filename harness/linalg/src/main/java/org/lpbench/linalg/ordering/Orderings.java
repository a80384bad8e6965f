package org.lpbench.linalg.ordering;

import org.lpbench.linalg.Team;

/** Chooses among the orderings by the factor that each gives, trying a costlier one only where it could repay its cost. */
public final class Orderings {
    /** A factor's entry is read in many solves, each far slower than the dense kernel; this is their sum in flops. */
    private static final double FLOPS_PER_ENTRY = 400;
    /** Dissection costs about as much for each edge as this many flops do in each of an optimisation's factorisations. */
    private static final double DISSECTION_FLOPS_PER_EDGE = 5000;

    /** Where the factor costs this many times what dissection must repay, the separators get more tries. */
    private static final double THOROUGH = 1.5;

    private static final int MOST_TRIES = 4;

    /** The first separator is a dense block of the factor. If it costs this share of the other order, nothing is gained. */
    private static final double HOPELESS_SHARE = 0.3;

    /**
     * An entry that an ordering visits takes as long as about 150 flops. Minimum fill saves about a tenth of each of
     * twenty factorisations, so it repays its time if one of those costs this much for each entry.
     */
    private static final double FILL_FLOPS_PER_WORK = 75;

    private Orderings() {}

    /** The cost of a factorisation and its solves, in flops. */
    public static double cost(Elimination elimination) {
        return cost(elimination.flops(), (double) elimination.nonzeros());
    }

    public static double cost(double flops, double entries) {
        return flops + FLOPS_PER_ENTRY * entries;
    }

    /** Minimum degree, or minimum fill if that could repay its time and is better. */
    public static Elimination local(Graph graph, Team team) {
        MinimumDegree.Found found = MinimumDegree.order(graph, MinimumDegree.Score.DEGREE, team);
        Elimination byDegree = Elimination.of(graph, found.order());
        if (cost(byDegree) <= FILL_FLOPS_PER_WORK * found.work()) {
            return byDegree;
        }
        int[] byFill =
                MinimumDegree.order(graph, MinimumDegree.Score.FILL, team).order();
        return cheaper(byDegree, Elimination.of(graph, byFill));
    }

    /** The better of a given order and nested dissection. */
    public static Elimination improve(Graph graph, Elimination given, Team team) {
        double size = graph.size();
        double effort = DISSECTION_FLOPS_PER_EDGE * (graph.edgeEnds() + 10 * size);
        if (cost(given) <= effort || graph.edgeEnds() >= size * size / 10) {
            return given;
        }
        int tries = cost(given) > THOROUGH * effort ? MOST_TRIES : NestedDissection.FEWEST_TRIES;
        return NestedDissection.order(graph, team, tries, HOPELESS_SHARE * cost(given))
                .map(order -> cheaper(given, Elimination.of(graph, order)))
                .orElse(given);
    }

    private static Elimination cheaper(Elimination first, Elimination second) {
        return cost(second) < cost(first) ? second : first;
    }
}
