package org.lpbench.linalg.internal;

import static org.lpbench.linalg.internal.Indices.after;

import java.util.Arrays;

/**
 * The stages of a solve with a basis, on one work vector that is numbered by pivot and is zero between solves. Each
 * stage is hypersparse or full. The first triangle often keeps a vector sparse that the second fills, so each is judged
 * by its own earlier results.
 */
final class TriangularSolves {
    /** A right-hand side, or an expected result, with a larger share of nonzeros does not repay the marking. */
    private static final double FULL_SOURCE = 0.05;

    private static final double FULL_RESULT = 0.1;

    /** Below this share of nonzeros the etas are reached by their links. */
    private static final double LINKED_ETAS = 0.02;

    /** What that costs for each of their entries, and what an eta costs beyond its entries if all are visited. */
    private static final double COST_OF_LINKS = 0.3;

    private static final int COST_OF_ETA = 4;

    /** What a row of U costs beyond its entries. */
    private static final int COST_OF_ROW = 10;

    /** The nonzeros of a full result are estimated from every so many entries. */
    private static final int SAMPLING_STEP = 16;

    private final Triangles lu;
    private final Marks marks;
    private final HypersparseSolves hypersparse;
    private final FullSolves full;
    private final double[] x;
    private final int[] solved;
    private boolean marking;
    private double negligible;

    TriangularSolves(Triangles lu, int length) {
        this.lu = lu;
        x = new double[length];
        solved = new int[length];
        marks = new Marks(length);
        DenseSolves dense = new DenseSolves(lu);
        hypersparse = new HypersparseSolves(lu, dense, marks);
        full = new FullSolves(lu, dense);
    }

    void afterFactorization() {
        full.afterFactorization();
    }

    void afterReplacing(int pivot) {
        full.afterReplacing(pivot);
    }

    /**
     * Copies a right-hand side into the work vector. Entries up to {@code dropTolerance} will be taken as zero.
     *
     * @param usualNonzeros what the first triangle has lately made of a sparse right-hand side
     */
    void load(SparseVector source, int[] pivotOf, double dropTolerance, double usualNonzeros) {
        negligible = dropTolerance;
        int[] index = source.index();
        double[] value = source.value();
        int count = source.count();
        marking = count < FULL_SOURCE * lu.order && usualNonzeros < FULL_RESULT * lu.order;
        for (int k = 0; k < count; k++) {
            x[pivotOf[index[k]]] = value[index[k]];
        }
        for (int k = 0; marking && k < count; k++) {
            marks.set(pivotOf[index[k]]);
        }
    }

    /** Stops the marking if the result is expected to have a large share of nonzeros. */
    void expect(double density) {
        if (marking && density >= FULL_RESULT) {
            marking = false;
            marks.clear();
        }
    }

    void lower() {
        if (marking) {
            hypersparse.lower(x, negligible);
        } else {
            full.lower(x, negligible);
        }
    }

    /** Applies the updates to a right-hand side that had so many nonzeros. Returns the work, in entries visited. */
    double rowEtas(RowEtas etas, int nonzeros) {
        if (marking && nonzeros < LINKED_ETAS * lu.order) {
            etas.apply(x, marks);
            return etas.entries() * COST_OF_LINKS;
        }
        etas.apply(x);
        for (int k = lu.order; marking && k < lu.pivots; k++) {
            marks.words[k >> 6] |= -FullSolves.keptMask(x[k], 0) << k;
        }
        return etas.entries() + (double) COST_OF_ETA * (lu.pivots - lu.order);
    }

    /** Copies the work vector's nonzeros into a line in ascending order, but for those of replaced pivots. */
    void save(SparseLines lines, int line) {
        lines.open(line, lu.pivots + 1);
        int slot = lines.start[line];
        if (marking) {
            for (int word = 0; word << 6 < lu.pivots; word++) {
                for (long bits = marks.words[word]; bits != 0; bits &= bits - 1) {
                    slot = saveEntry((word << 6) + Long.numberOfTrailingZeros(bits), lines, slot);
                }
            }
        } else {
            for (int k = 0; k < lu.pivots; k++) {
                slot = saveEntry(k, lines, slot);
            }
        }
        lines.end[line] = slot;
    }

    private int saveEntry(int k, SparseLines lines, int slot) {
        double entry = lu.inverseDiagonal[k] == 0 ? 0 : x[k];
        lines.index[slot] = k;
        lines.value[slot] = entry;
        return slot - (int) FullSolves.keptMask(entry, negligible);
    }

    /** Solves with U, and moves the result out by position. */
    void upper(SparseVector result) {
        if (marking) {
            result.clear();
            hypersparse.upper(x, negligible, result);
        } else {
            full.upper(x, negligible);
            full.border(x, negligible);
            full.moveOutUpper(x, negligible, result);
        }
    }

    /**
     * Solves with U for the positions that another vector lists, and writes the results in the order of that list. The
     * other logicals are left out where that is cheaper, and in a tall LP they are most of the work.
     *
     * @return the share of nonzeros among the entries that are not those of logicals
     */
    double upperAt(SparseVector wanted, double[] results) {
        double entries = lu.pivots - lu.upperStart + 1.0;
        if (!marking) {
            full.upper(x, negligible);
            if (rowsCostLess(wanted, lu.borderEntries)) {
                borderByRows(wanted);
            } else {
                full.border(x, negligible);
            }
            gather(wanted, results);
            long sampled = 0;
            for (int k = lu.upperStart; k < lu.pivots; k += SAMPLING_STEP) {
                sampled -= FullSolves.keptMask(x[k], negligible);
            }
            Arrays.fill(x, 0, lu.pivots, 0);
            return Math.min(1, SAMPLING_STEP * sampled / entries);
        }
        int count = hypersparse.upperWithoutBorder(x, negligible, solved);
        SparseLines columns = lu.upperColumns;
        long byColumns = 0;
        for (int k = 0; k < count; k++) {
            byColumns += COST_OF_ROW + lu.borderEnd[solved[k]] - columns.start[solved[k]];
        }
        if (rowsCostLess(wanted, 2 * byColumns)) {
            borderByRows(wanted);
        } else {
            for (int k = 0; k < count; k++) {
                int pivot = solved[k];
                double entry = x[pivot] * lu.inverseDiagonal[pivot];
                columns.subtract(columns.start[pivot], lu.borderEnd[pivot], entry, x, marks.words);
            }
        }
        gather(wanted, results);
        for (int k = 0; k < count; k++) {
            x[solved[k]] = 0;
        }
        marks.clear(x);
        return count / entries;
    }

    private boolean rowsCostLess(SparseVector wanted, long cost) {
        int[] index = wanted.index();
        long byRows = 0;
        for (int k = 0; k < wanted.count() && byRows < cost; k++) {
            int pivot = lu.pivotOfPosition[index[k]];
            // The mask counts only the logicals, whose turns a branch could not predict.
            byRows += (COST_OF_ROW + lu.upperRows.length(pivot)) & (pivot - lu.upperStart) >> 31;
        }
        return byRows < cost;
    }

    private void borderByRows(SparseVector wanted) {
        int[] index = wanted.index();
        SparseLines rows = lu.upperRows;
        for (int k = 0; k < wanted.count(); k++) {
            int pivot = lu.pivotOfPosition[index[k]];
            if (pivot < lu.upperStart) {
                double entry = x[pivot];
                for (int slot = rows.start[pivot], end = rows.end[pivot]; slot < end; slot = after(slot)) {
                    entry -= rows.value[slot] * (x[rows.index[slot]] * lu.inverseDiagonal[rows.index[slot]]);
                }
                x[pivot] = entry;
                if (marking) {
                    marks.set(pivot);
                }
            }
        }
    }

    private void gather(SparseVector wanted, double[] results) {
        int[] index = wanted.index();
        for (int k = 0, count = wanted.count(); k < count; k++) {
            int pivot = lu.pivotOfPosition[index[k]];
            results[k] = x[pivot] * lu.inverseDiagonal[pivot];
        }
    }

    void upperTransposed() {
        if (marking) {
            hypersparse.upperTransposed(x, negligible);
        } else {
            full.upperTransposed(x, negligible);
        }
    }

    /** Applies the updates' transformations and solves with L', and moves the result out by row. */
    void lowerTransposed(RowEtas etas, SparseVector result) {
        if (marking) {
            result.clear();
            etas.applyTransposed(x, marks);
            hypersparse.lowerTransposed(x, negligible, result);
        } else {
            etas.applyTransposed(x);
            full.lowerTransposed(x, negligible, result);
        }
    }
}
