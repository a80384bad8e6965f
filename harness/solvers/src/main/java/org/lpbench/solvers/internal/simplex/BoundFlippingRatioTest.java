package org.lpbench.solvers.internal.simplex;

import java.util.stream.IntStream;

/**
 * The dual ratio test, with bound flipping (Fourer, 1994) and Harris's (1973) tolerance, after Koberstein (2005).
 *
 * <p>Along the dual ray the objective is piecewise linear. Its slope starts at the leaving variable's violation, and
 * falls by {@code |alpha_j| (u_j - l_j)} at the breakpoint where {@code d_j} changes sign. Breakpoints are passed in
 * groups that lie within the tolerance of each other, until the slope is spent. The largest pivot of the last group
 * enters, and the variables of the earlier groups flip to their other bounds.
 */
final class BoundFlippingRatioTest {
    /** A group is given up for an earlier one if its best pivot is below this share of the best of all, or of 1. */
    private static final double ACCEPTABLE_SHARE = 0.1;

    /** Grouping takes quadratic time, so more breakpoints than this are first narrowed. */
    private static final int FEW = 32;

    /** After this many trial steps that split nothing off, the breakpoints that are left are mostly ties. */
    private static final int MOST_MISSES = 3;

    /** Stands for an endless step, and unlike infinity gives 0 when it is multiplied by 0. */
    private static final double ENDLESS = 1e100;

    /** A full row is searched in stretches, of which the longest still fits the first cache. */
    private static final int FIRST_STRETCH = 32;

    private static final int LONGEST_STRETCH = 1024;

    private final Tableau tableau;

    /** The breakpoints: each one's variable, {@code |alpha_j|}, and distance of {@code d_j} from a change of sign. */
    private final int[] variable;

    private final double[] pivot;
    private final double[] slack;
    private final int[] groupEnd;
    private final boolean hasFreeVariables;
    private int count;
    private int flips;

    BoundFlippingRatioTest(Tableau tableau) {
        this.tableau = tableau;
        int capacity = tableau.form.columns() + 1;
        variable = new int[capacity];
        pivot = new double[capacity];
        slack = new double[capacity];
        groupEnd = new int[capacity + 1];
        hasFreeVariables = IntStream.range(0, tableau.x.length).anyMatch(tableau::isFree);
    }

    /** The entering variable for a row with this violation, or {@link Tableau#NONE} if the dual ray has no end. */
    int chooseColumn(PivotRow row, double violation) {
        double sign = Math.signum(violation);
        collect(row, sign, Math.abs(violation));
        if (count == 0) {
            return Tableau.NONE;
        }
        return choosePivot(group(narrow(Math.abs(violation))));
    }

    int flips() {
        return flips;
    }

    int flipped(int k) {
        return variable[k];
    }

    /** A free variable can move either way, so it always takes part. */
    private void turnFreeVariables(PivotRow row, double sign) {
        for (int k = 0; k < row.count; k++) {
            if (tableau.isFree(row.index[k])) {
                tableau.direction[row.index[k]] = (byte) (sign * row.value[k] > 0 ? 1 : -1);
            }
        }
    }

    /** Keeps the breakpoints that come before any that would spend the whole slope by itself. */
    private void collect(PivotRow row, double sign, double slope) {
        count = 0;
        double longestStep = ENDLESS;
        if (row.isFull()) {
            double margin = 2 * tableau.tolerances().dual;
            int variables = tableau.x.length;
            // Each stretch shortens the step, which lets fewer of the next one through.
            for (int from = 0, length = FIRST_STRETCH;
                    from < variables;
                    from += length, length = Math.min(2 * length, LONGEST_STRETCH)) {
                int to = Math.min(variables, from + length);
                row.packBreakpoints(from, to, tableau.d, sign * longestStep, margin);
                longestStep = collectPacked(row, sign, slope, longestStep);
            }
        } else {
            longestStep = collectPacked(row, sign, slope, longestStep);
        }
        count = moveToFront(0, longestStep);
    }

    private double collectPacked(PivotRow row, double sign, double slope, double longestSoFar) {
        if (hasFreeVariables) {
            turnFreeVariables(row, sign);
        }
        double tolerance = tableau.tolerances().dual;
        double leastPivot = tableau.leastPivot();
        byte[] direction = tableau.direction;
        double[] d = tableau.d;
        double longestStep = longestSoFar;
        int kept = count;
        for (int k = 0, length = row.count; k < length; k++) {
            int j = row.index[k];
            double way = direction[j];
            double alpha = sign * way * row.value[k];
            double distance = way * d[j];
            if (distance <= longestStep * alpha && alpha > leastPivot) {
                variable[kept] = j;
                pivot[kept] = alpha;
                slack[kept++] = distance;
                if (distance + tolerance < longestStep * alpha && alpha * range(j) >= slope) {
                    longestStep = harrisBound(distance, alpha, tolerance);
                }
            }
        }
        count = kept;
        return longestStep;
    }

    /**
     * Closes in on the breakpoint where the slope is spent, as a weighted median is found. Those before it are passed
     * unsorted and those beyond it are dropped. Returns the slope that is left.
     */
    private double narrow(double violation) {
        double tolerance = tableau.tolerances().dual;
        double slope = violation;
        int passed = 0;
        for (int misses = 0; count - passed > FEW && misses < MOST_MISSES; ) {
            int trial = passed + (count - passed) / (2 + misses);
            int end = moveToFront(passed, harrisBound(slack[trial], pivot[trial], tolerance));
            double change = slopeChange(passed, end);
            if (change < slope && end > passed) {
                slope -= change;
                passed = end;
            } else if (end < count && end > passed) {
                count = end;
            } else {
                misses++;
            }
        }
        groupEnd[0] = passed;
        return slope;
    }

    /** Sorts the breakpoints that are left into groups until the slope is spent, and returns their number. */
    private int group(double slopeLeft) {
        double slope = slopeLeft;
        int groups = 0;
        while (groupEnd[groups] < count && slope > 0) {
            int from = groupEnd[groups++];
            groupEnd[groups] = moveToFront(from, shortestHarrisStep(from));
            slope -= slopeChange(from, groupEnd[groups]);
        }
        return groups;
    }

    private int choosePivot(int groups) {
        double acceptable = Math.min(1, ACCEPTABLE_SHARE * pivot[largestPivot(0, groupEnd[groups])]);
        for (int group = groups; group > 0; group--) {
            int best = largestPivot(groupEnd[group - 1], groupEnd[group]);
            if (pivot[best] >= acceptable) {
                flips = groupEnd[group - 1];
                return variable[best];
            }
        }
        return lastAcceptablePassed(acceptable);
    }

    /** No group has an acceptable pivot, so the step stops at the last passed breakpoint that has one. */
    private int lastAcceptablePassed(double acceptable) {
        count = groupEnd[0];
        int last = largestPivot(0, count);
        for (int k = 0; k < count; k++) {
            if (pivot[k] >= acceptable && slack[k] * pivot[last] > slack[last] * pivot[k]) {
                last = k;
            }
        }
        int entering = variable[last];
        double step = slack[last] / pivot[last];
        slack[last] = Double.POSITIVE_INFINITY;
        flips = step > 0 ? moveToFront(0, step) : 0;
        return entering;
    }

    private int largestPivot(int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            if (pivot[k] > pivot[best]
                    || (pivot[k] == pivot[best] && tableau.random[variable[k]] > tableau.random[variable[best]])) {
                best = k;
            }
        }
        return best;
    }

    private double shortestHarrisStep(int from) {
        double tolerance = tableau.tolerances().dual;
        double step = Double.POSITIVE_INFINITY;
        for (int k = from; k < count; k++) {
            if (slack[k] + tolerance < step * pivot[k]) {
                step = harrisBound(slack[k], pivot[k], tolerance);
            }
        }
        return step;
    }

    /** The step at which a reduced cost passes the tolerance. It is rounded up, so that it covers its own breakpoint. */
    private static double harrisBound(double distance, double alpha, double tolerance) {
        return Math.nextUp(Math.max(distance + tolerance, 0) / alpha);
    }

    /** Brings the breakpoints up to a step to the front of those that are left, and returns where they end. */
    private int moveToFront(int from, double step) {
        int end = from;
        for (int k = from; k < count; k++) {
            if (slack[k] <= step * pivot[k]) {
                int j = variable[k];
                double alpha = pivot[k];
                double distance = slack[k];
                variable[k] = variable[end];
                pivot[k] = pivot[end];
                slack[k] = slack[end];
                variable[end] = j;
                pivot[end] = alpha;
                slack[end++] = distance;
            }
        }
        return end;
    }

    private double slopeChange(int from, int to) {
        double change = 0;
        for (int k = from; k < to; k++) {
            change += pivot[k] * range(variable[k]);
        }
        return change;
    }

    private double range(int j) {
        return tableau.upper[j] - tableau.lower[j];
    }
}
