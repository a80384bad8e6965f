package org.lpbench.solvers.core;

import java.util.Arrays;
import java.util.function.Predicate;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;

/**
 * Moves a vector that nearly lies in a cone into it. An iterate that runs along a ray is that ray plus a bounded part,
 * and a solve with a basis leaves noise where zeros belong. Dropping the small entries removes most of both, and a
 * projection removes the rest. Nothing here is trusted: the caller's test decides.
 */
final class RayRepair {
    /** Entries below these shares of the largest are taken for noise, each share in turn. */
    private static final double[] NOISE_LEVELS = {1e-100, 1e-15, 1e-12, 1e-9, 1e-6};
    /** Without a projection a trial is cheap, so the sparsest comes first: a short certificate is easier to read. */
    private static final double[] SPARSEST_FIRST = {1e-3, 1e-6, 1e-9, 1e-12, 1e-15, 1e-100};

    /** One or two are usual. Each further one can only uncover more entries that should be 0. */
    private static final int MOST_PROJECTIONS = 12;
    /** A projection that leaves less than this share of an entry shows that the entry should be 0. */
    private static final double VANISHED = 1e-3;
    /**
     * The last trials cancel a slack below this share of its terms like a violation. Its square is lost in the normal
     * equations, which can leave dependent products with right-hand sides that disagree.
     */
    private static final double LEAST_SLACK = 1e-7;

    /** A full block of this order costs as much to factor as the rest of a typical projection. */
    private static final int DENSE = 200;

    private final Cone cone;
    private final Predicate<double[]> worthKeeping;

    /** The test says whether a vector, if it were in the cone, would prove what is wanted. */
    RayRepair(Cone cone, Predicate<double[]> worthKeeping) {
        this.cone = cone;
        this.worthKeeping = worthKeeping;
    }

    /** Replaces v by a nearby vector of the cone that passes the test; false if none is found. */
    boolean repair(double[] v) {
        cone.zeroForbiddenEntries(v);
        return Double.isFinite(Vectors.maxAbs(v))
                && (tryLevels(v, SPARSEST_FIRST, 0, 0)
                        || tryLevels(v, NOISE_LEVELS, MOST_PROJECTIONS, 0)
                        || tryLevels(v, NOISE_LEVELS, MOST_PROJECTIONS, LEAST_SLACK));
    }

    private boolean tryLevels(double[] v, double[] levels, int projections, double leastSlack) {
        double[] previous = new double[0];
        for (double level : levels) {
            double[] kept = withoutNoise(v, level);
            double[] trial = kept.clone();
            if (!Arrays.equals(kept, previous) && settle(trial, projections, leastSlack)) {
                Vectors.copy(trial, v);
                return true;
            }
            previous = kept;
        }
        return false;
    }

    /** Also scales the largest entry to about 1, by a power of two, so that no product overflows or underflows. */
    private static double[] withoutNoise(double[] v, double level) {
        double noise = level * Vectors.maxAbs(v);
        int exponent = Math.getExponent(Vectors.maxAbs(v));
        double[] kept = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            kept[i] = Math.abs(v[i]) > noise ? Math.scalb(v[i], -exponent) : 0;
        }
        return kept;
    }

    private boolean settle(double[] v, int projections, double leastSlack) {
        for (int done = 0; worthKeeping.test(v); done++) {
            if (cone.containsProductsOf(v)) {
                return true;
            }
            if (done == projections) {
                break;
            }
            project(v, leastSlack);
        }
        return false;
    }

    /**
     * The entry that is in the most products, or -1 if none is in many. It would fill the normal equations, and a ray's
     * length is arbitrary, so it can be held at its value.
     */
    private int denseEntry(double[] v) {
        CscMatrix constraints = cone.constraints();
        int[] products = new int[v.length];
        for (int k = 0; k < constraints.nonzeros(); k++) {
            products[constraints.index()[k]]++;
        }
        int densest = -1;
        int most = DENSE;
        for (int i = 0; i < v.length; i++) {
            if (v[i] != 0 && products[i] > most) {
                densest = i;
                most = products[i];
            }
        }
        return densest;
    }

    /**
     * Cancels the forbidden products by the least relative change of the entries, as affine scaling does (Dikin, 1967).
     * A product with an allowed sign acts as a slack, whose relative change counts like an entry's.
     */
    private void project(double[] v, double leastSlack) {
        CscMatrix constraints = cone.constraints();
        CscBuilder equations = new CscBuilder(constraints.nonzeros());
        double[] violations = new double[constraints.columns()];
        int held = denseEntry(v);
        int count = 0;
        int unknowns = v.length;
        for (int j = 0; j < constraints.columns(); j++) {
            double terms = cone.terms(j, v);
            if (terms == 0 || cone.products().allowsBoth(j)) {
                continue;
            }
            for (int k = constraints.start()[j]; k < constraints.start()[j + 1]; k++) {
                int i = constraints.index()[k];
                if (v[i] != 0 && i != held) {
                    equations.add(i, constraints.value()[k] * v[i] / terms);
                }
            }
            double product = cone.product(j, v) / terms;
            if (cone.products().allows(j, product) && Math.abs(product) > leastSlack) {
                equations.add(unknowns++, -product);
            } else {
                violations[count] = product;
            }
            equations.endColumn();
            count++;
        }
        double[] rightHandSide = new double[count];
        Vectors.copy(violations, rightHandSide);
        double[] loss = ShortestSolution.of(equations.build(unknowns).transpose(), rightHandSide);
        for (int i = 0; i < v.length; i++) {
            v[i] = Math.abs(1 - loss[i]) < VANISHED ? 0 : v[i] - loss[i] * v[i];
        }
        cone.zeroForbiddenEntries(v);
    }
}
