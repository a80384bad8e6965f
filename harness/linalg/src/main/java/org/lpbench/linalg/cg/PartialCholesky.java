package org.lpbench.linalg.cg;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.SharedMatrix;
import org.lpbench.linalg.Team;
import org.lpbench.linalg.Vectors;
import org.lpbench.linalg.ldl.SparseLdl;
import org.lpbench.linalg.ldl.SymbolicFactor;

/**
 * A preconditioner for {@code A W A' + delta I} that factors the hardest rows and approximates the rest.
 *
 * <p>A row is easy when one of its entries carries nearly all of its diagonal. It is cut down to that entry, and can
 * then be eliminated by a division, which all but removes that column from the other rows. A fixed number of the least
 * easy rows stay whole, and their Schur complement is factored as a dense matrix.
 */
final class PartialCholesky {
    private static final int NONE = -1;
    private static final double LIFT = 1e-10;

    private final CscMatrix byRows;
    private final CscMatrix byColumns;
    private final double[] diagonal;
    /** Each row's leading entry in {@code byRows}, or NONE; and the share of the diagonal that it carries. */
    private final int[] leading;

    private final double[] share;
    private final int[] ownerOfColumn;
    private final long[] ranking;
    private final int[] rankOf;
    private final int[] hard;
    private final double[] reducedWeight;
    private final double[] columns;
    private final double[] hardPart;
    private final CscMatrix schur;
    private final SparseLdl ldl;
    private double[] weights = new double[0];

    PartialCholesky(SharedMatrix a, int hardRows, Team team) {
        byRows = a.transposed();
        byColumns = a.matrix();
        rankOf = new int[a.rows()];
        diagonal = new double[a.rows()];
        leading = new int[a.rows()];
        share = new double[a.rows()];
        ranking = new long[a.rows()];
        ownerOfColumn = new int[a.columns()];
        reducedWeight = new double[a.columns()];
        columns = new double[a.columns()];
        hard = new int[hardRows];
        hardPart = new double[hardRows];
        schur = CscMatrix.fullTriangle(hardRows);
        ldl = new SparseLdl(SymbolicFactor.dense(schur), team);
    }

    /** Computes the diagonal, which is all that {@link #applyDiagonal} needs. */
    void update(double[] columnWeights, double delta) {
        weights = columnWeights;
        for (int i = 0; i < diagonal.length; i++) {
            double sum = delta;
            double largest = 0;
            leading[i] = NONE;
            for (int k = byRows.start()[i], end = byRows.start()[i + 1]; k < end; k++) {
                double term = byRows.value()[k] * byRows.value()[k] * weights[byRows.index()[k]];
                sum += term;
                if (term > largest) {
                    largest = term;
                    leading[i] = k;
                }
            }
            diagonal[i] = sum > 0 ? sum : POSITIVE_INFINITY;
            share[i] = largest / diagonal[i];
        }
    }

    /** Chooses the hard rows and factors their Schur complement. */
    void factor() {
        claimColumns();
        for (int i = 0; i < ranking.length; i++) {
            ranking[i] = ((long) Float.floatToIntBits((float) share[i]) << Integer.SIZE) | i;
        }
        Arrays.sort(ranking);
        Vectors.copy(weights, reducedWeight);
        for (int rank = 0; rank < ranking.length; rank++) {
            int row = (int) ranking[rank];
            rankOf[row] = rank;
            if (rank < hard.length) {
                hard[rank] = row;
                leading[row] = NONE;
            } else if (leading[row] != NONE) {
                reducedWeight[byRows.index()[leading[row]]] *= 1 - share[row];
            }
        }
        for (int p = 0; p < hard.length; p++) {
            formColumn(p);
        }
        ldl.factor(schur.value(), 0);
    }

    void applyDiagonal(double[] r, double[] z) {
        for (int i = 0; i < z.length; i++) {
            z[i] = r[i] / diagonal[i];
        }
    }

    /** Block elimination: the easy rows, the hard ones, then the easy ones again. */
    void apply(double[] r, double[] z) {
        applyDiagonal(r, z);
        Arrays.fill(columns, 0);
        for (int i = 0; i < z.length; i++) {
            if (leading[i] != NONE) {
                columns[byRows.index()[leading[i]]] = coupling(i) * z[i];
            }
        }
        for (int p = 0; p < hard.length; p++) {
            hardPart[p] = r[hard[p]] - byRows.dot(hard[p], columns);
        }
        ldl.solve(hardPart);
        Arrays.fill(columns, 0);
        for (int p = 0; p < hard.length; p++) {
            z[hard[p]] = hardPart[p];
            for (int k = byRows.start()[hard[p]], end = byRows.start()[hard[p] + 1]; k < end; k++) {
                columns[byRows.index()[k]] += byRows.value()[k] * hardPart[p];
            }
        }
        for (int i = 0; i < z.length; i++) {
            if (leading[i] != NONE) {
                z[i] -= coupling(i) * columns[byRows.index()[leading[i]]] / diagonal[i];
            }
        }
    }

    private double coupling(int row) {
        return byRows.value()[leading[row]] * weights[byRows.index()[leading[row]]];
    }

    /** A column can be eliminated by one row only: the one in which its entry is largest. The others count as hard. */
    private void claimColumns() {
        Arrays.fill(ownerOfColumn, NONE);
        for (int i = 0; i < leading.length; i++) {
            if (leading[i] == NONE) {
                continue;
            }
            int j = byRows.index()[leading[i]];
            int rival = ownerOfColumn[j];
            boolean wins =
                    rival == NONE || Math.abs(byRows.value()[leading[i]]) > Math.abs(byRows.value()[leading[rival]]);
            int loser = wins ? rival : i;
            ownerOfColumn[j] = wins ? i : rival;
            if (loser != NONE) {
                leading[loser] = NONE;
                share[loser] = 0;
            }
        }
    }

    private void formColumn(int p) {
        double[] value = schur.value();
        int at = schur.start()[p] - p;
        Arrays.fill(value, at + p, at + hard.length, 0);
        for (int e = byRows.start()[hard[p]]; e < byRows.start()[hard[p] + 1]; e++) {
            int j = byRows.index()[e];
            double scaled = byRows.value()[e] * reducedWeight[j];
            for (int k = byColumns.start()[j], end = byColumns.start()[j + 1]; k < end; k++) {
                int other = rankOf[byColumns.index()[k]];
                if (other >= p && other < hard.length) {
                    value[at + other] += scaled * byColumns.value()[k];
                }
            }
        }
        value[at + p] += LIFT * diagonal[hard[p]];
    }
}
