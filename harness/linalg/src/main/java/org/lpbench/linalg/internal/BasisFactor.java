package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.Triangles.NONE;

import org.lpbench.linalg.CscMatrix;

/**
 * The LU factors of a basis B, kept up to date by the method of Forrest and Tomlin (1972).
 *
 * <p>B is a list of columns of a matrix {@code [A, -I]}, whose last columns are the rows' logicals. A vector that B
 * multiplies is indexed by position in that list, and a product is indexed by row. Storage grows to the largest factor
 * seen and is then reused.
 */
public final class BasisFactor {
    /** The entry of a logical column. */
    public static final double LOGICAL = -1;

    /** The usual compromise between fill and stability (Suhl and Suhl, 1990), and the strictest that is worth trying. */
    private static final double USUAL_THRESHOLD = 0.1;

    private static final double STRICTEST_THRESHOLD = 0.9;
    /** An entry costs about this many times as much in a factorisation as in a solve, by measurement. */
    private static final double FACTOR_COST = 2.5;

    /** A solve reaches a recently updated pivot about this many times as often as any other. */
    private static final int UPDATE_AFFINITY = 3;

    /** A full solve that skips the logicals only clears their entries, at this share of what the others cost. */
    private static final double COST_OF_LOGICAL = 0.1;

    private static final int SPARE_ROW_ROOM = 2;
    private static final int MOST_UPDATES = 2000;

    private final CscMatrix a;
    private final Triangles lu;
    private final Singletons singletons;
    private final Markowitz markowitz;
    private final TriangularSolves solves;

    private final RowEtas etas;

    /** The leaving row after the solve with U', which gives the eta, and the entering column before that with U. */
    private final SparseLines partialRow;

    private final SparseLines spike;
    private final int mostUpdates;

    private double threshold = USUAL_THRESHOLD;
    private double dropTolerance;
    private long factorWork;

    private long spikeEntries;
    private double updateWork;
    /** The share of nonzeros in the recent results of {@link #ftranAt}, leaving out the logicals. */
    private double partialDensity;

    /** The lengths of the recent spikes and etas. */
    private double usualSpike;

    private double usualEta;

    /** Makes room for lists of up to {@code positions} columns, which is at least the number of rows. */
    public BasisFactor(CscMatrix withLogicals, int positions) {
        a = withLogicals;
        mostUpdates = Math.min(MOST_UPDATES, 50 + a.rows());
        lu = new Triangles(a.rows(), positions, mostUpdates);
        singletons = new Singletons(a, lu, positions);
        markowitz = new Markowitz(a, lu, positions);
        solves = new TriangularSolves(lu, a.rows() + mostUpdates);
        etas = new RowEtas(lu, mostUpdates);
        partialRow = new SparseLines(1, a.rows() + mostUpdates);
        spike = new SparseLines(1, a.rows() + mostUpdates);
    }

    /**
     * Factors the first {@code count} columns of a list, and makes a basis of the list's start. Columns that depend on
     * the others are dropped, and rows that are left without a pivot get their logicals. If the list was a basis, it
     * is unchanged.
     *
     * @param leastPivot a column is dependent if elimination leaves it no entry this large
     * @return the number of logicals brought in
     */
    public int factor(int[] basic, int count, double leastPivot) {
        lu.clear();
        lu.leastPivot = leastPivot;
        long entries = singletons.eliminate(basic, count);
        factorWork = 6 * entries + 20L * lu.order + markowitz.eliminate(basic, count, threshold);
        int repaired = fillPositions(basic);
        SparseLines lower = lu.lowerColumns;
        for (int k = lu.lowerStart; k < lu.order; k++) {
            for (int slot = lower.start[k]; slot < lower.end[k]; slot++) {
                lower.index[slot] = lu.pivotOfRow[lower.index[slot]];
            }
        }
        for (int k = lu.upperStart; k < lu.order; k++) {
            lu.findBorder(k);
        }
        solves.afterFactorization();
        lu.lowerRows.transpose(lower, lu.order, 0);
        lu.upperRows.transpose(lu.upperColumns, lu.order, SPARE_ROW_ROOM);
        etas.clear();
        spikeEntries = 0;
        updateWork = 0;
        return repaired;
    }

    /** Moves the pivots that have no position within a basis into the positions that got no pivot. */
    private int fillPositions(int[] basic) {
        int repaired = 0;
        int vacant = 0;
        for (int k = 0; k < lu.order; k++) {
            int position = lu.positionOfPivot[k];
            if (position == NONE || position >= lu.order) {
                while (lu.pivotOfPosition[vacant] != NONE) {
                    vacant++;
                }
                basic[vacant] = position == NONE ? a.columns() - lu.order + lu.rowOfPivot[k] : basic[position];
                lu.pivotOfPosition[vacant] = k;
                lu.positionOfPivot[k] = vacant;
                repaired += position == NONE ? 1 : 0;
            }
        }
        return repaired;
    }

    /** Sets the size up to which an entry of a solve is taken for rounding error, and dropped. It starts at 0. */
    public void dropBelow(double tolerance) {
        dropTolerance = tolerance;
    }

    /** Solves {@code B x = b}, the forward transformation. The two vectors may be the same. */
    public void ftran(SparseVector b, SparseVector x) {
        double etaWork = forward(b, x, dropTolerance, false);
        chargeForward(etaWork, x.usualDensity());
    }

    /** Finds only those entries of x that another vector lists, and writes them in the order of that list. */
    public void ftranAt(SparseVector b, SparseVector wanted, double[] entries) {
        solves.load(b, lu.pivotOfRow, dropTolerance, usualSpike);
        solves.lower();
        double etaWork = solves.rowEtas(etas, b.count());
        double others = lu.pivots - lu.upperStart;
        solves.expect(partialDensity * others / (1 + others + COST_OF_LOGICAL * lu.upperStart));
        partialDensity += SparseVector.NEWEST_SHARE * (solves.upperAt(wanted, entries) - partialDensity);
        chargeForward(etaWork, partialDensity);
    }

    /** The same in place, for the column that is to enter the basis. */
    public void ftranEntering(SparseVector column) {
        double etaWork = forward(column, column, dropTolerance, true);
        chargeForward(etaWork, column.usualDensity());
    }

    /** The same in place and with no entry dropped, for a right-hand side of any scale. */
    public void ftranInFull(SparseVector b) {
        forward(b, b, 0, false);
    }

    /** Solves {@code B'y = c} in place and with no entry dropped, the backward transformation. */
    public void btranInFull(SparseVector c) {
        backward(c, 0, false);
    }

    /** Finds the row of B's inverse for the position that is to leave the basis. */
    public void btranLeaving(int position, SparseVector row) {
        row.clear();
        row.add(position, 1);
        backward(row, dropTolerance, true);
        updateWork += updates() + (etas.entries() + spikeEntries) * visitedShare(row.usualDensity());
    }

    /** Only the solves of a pivot are charged, so that looking at a solution does not change the course of the pivots. */
    private void chargeForward(double etaWork, double density) {
        updateWork += etaWork + spikeEntries * visitedShare(density);
    }

    private static double visitedShare(double density) {
        return Math.min(1, UPDATE_AFFINITY * density);
    }

    /** Returns the work that the etas took. */
    private double forward(SparseVector b, SparseVector x, double negligible, boolean entering) {
        solves.load(b, lu.pivotOfRow, negligible, usualSpike);
        solves.lower();
        double etaWork = solves.rowEtas(etas, b.count());
        if (entering) {
            spike.clear();
            solves.save(spike, 0);
        }
        solves.expect(x.usualDensity());
        solves.upper(x);
        return etaWork;
    }

    private void backward(SparseVector c, double negligible, boolean leaving) {
        solves.load(c, lu.pivotOfPosition, negligible, usualEta);
        solves.upperTransposed();
        if (leaving) {
            partialRow.clear();
            solves.save(partialRow, 0);
        }
        solves.expect(c.usualDensity());
        solves.lowerTransposed(etas, c);
    }

    /**
     * Replaces the column of the last {@link #btranLeaving} by that of the last {@link #ftranEntering}. The spike
     * becomes U's last column, and the eta clears the leaving row so that it can become U's last row.
     *
     * @param alpha the entering column's entry in the leaving position, after its solve
     */
    public void update(int position, double alpha) {
        int old = lu.pivotOfPosition[position];
        double oldDiagonal = 1 / lu.inverseDiagonal[old];
        int pivot = lu.pivots++;
        etas.add(pivot, partialRow, oldDiagonal);
        lu.upperColumns.open(pivot, spike.length(0));
        lu.upperRows.open(pivot, SPARE_ROW_ROOM);
        for (int slot = 0; slot < spike.end[0]; slot++) {
            int k = spike.index[slot];
            if (k != old) {
                lu.upperColumns.put(pivot, k, spike.value[slot]);
                lu.upperRows.reserve(k, 1);
                lu.upperRows.put(k, pivot, spike.value[slot]);
            }
        }
        lu.findBorder(pivot);
        solves.afterReplacing(old);
        lu.inverseDiagonal[old] = 0;
        lu.inverseDiagonal[pivot] = 1 / (oldDiagonal * alpha);
        lu.pivotOfPosition[position] = pivot;
        lu.positionOfPivot[pivot] = position;
        spikeEntries += spike.length(0);
        usualSpike += SparseVector.NEWEST_SHARE * (spike.length(0) - usualSpike);
        usualEta += SparseVector.NEWEST_SHARE * (partialRow.length(0) - usualEta);
    }

    /** The updates since the last factorisation. */
    public int updates() {
        return lu.pivots - lu.order;
    }

    /**
     * Whether to factor again. The mean cost of an iteration is least when the updates have added as much to the solves
     * as a new factorisation costs. Work is counted and not timed, so that a solve can be repeated exactly.
     *
     * @param callersWork what the caller does after each factorisation, in entries visited
     */
    public boolean isDue(long callersWork) {
        return updates() == mostUpdates || updateWork > FACTOR_COST * (factorWork + callersWork);
    }

    /** Trades sparsity for stability in later factorisations, and returns false if there is no more to trade. */
    public boolean raiseThreshold() {
        boolean raised = threshold < STRICTEST_THRESHOLD;
        threshold = Math.min(STRICTEST_THRESHOLD, 3 * threshold);
        return raised;
    }
}
