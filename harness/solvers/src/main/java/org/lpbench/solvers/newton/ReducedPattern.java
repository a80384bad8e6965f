package org.lpbench.solvers.newton;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.GramMatrix;
import org.lpbench.linalg.Team;

/**
 * The Newton matrix after all but some kept columns K are eliminated:
 *
 * <pre>
 *   [ A_E H_E^-1 A_E'     A_K      ]
 *   [ A_K'            -(H_K + Q_K) ]
 * </pre>
 *
 * With no column kept this is the normal matrix, and with all of them the augmented one.
 *
 * @param triangle one triangle, each column starting with its diagonal
 */
record ReducedPattern(NewtonMatrix matrix, int[] kept, GramMatrix gram, CscMatrix triangle) {
    /** Keeps the chosen columns, and those that Q couples. */
    static ReducedPattern of(NewtonMatrix matrix, IntPredicate chosen) {
        CscMatrix a = matrix.a().matrix();
        CscMatrix q = matrix.q();
        int m = a.rows();
        IntPredicate keep = chosen.or(matrix::isCoupled);
        int[] kept = IntStream.range(0, a.columns()).filter(keep).toArray();
        GramMatrix gram = new GramMatrix(a, keep.negate());
        int count = gram.start()[m];
        double[] value = Capacity.doubles(
                count
                        + q.nonzeros() / 2
                        + IntStream.of(kept).mapToLong(j -> 1 + a.length(j)).sum(),
                "the Newton matrix");
        int[] start = Arrays.copyOf(gram.start(), m + kept.length + 1);
        int[] index = kept.length == 0 ? gram.index() : Arrays.copyOf(gram.index(), value.length);
        for (int k = 0; k < kept.length; k++) {
            int j = kept[k];
            index[count++] = m + k;
            System.arraycopy(a.index(), a.start()[j], index, count, a.length(j));
            count += a.length(j);
            for (int e = q.start()[j]; e < q.start()[j + 1]; e++) {
                if (q.index()[e] > j) {
                    index[count++] = m + Arrays.binarySearch(kept, q.index()[e]);
                }
            }
            start[m + k + 1] = count;
        }
        return new ReducedPattern(
                matrix, kept, gram, new CscMatrix(m + kept.length, m + kept.length, start, index, value));
    }

    /** Fills in the values, and turns the columns' total diagonal into theta: its inverse, or 0 for a kept column. */
    void assemble(double[] diagonal, Team team) {
        CscMatrix a = matrix.a().matrix();
        CscMatrix q = matrix.q();
        double[] value = triangle.value();
        for (int k = 0; k < kept.length; k++) {
            int j = kept[k];
            int at = triangle.start()[a.rows() + k];
            value[at++] = -diagonal[j];
            diagonal[j] = POSITIVE_INFINITY;
            System.arraycopy(a.value(), a.start()[j], value, at, a.length(j));
            at += a.length(j);
            for (int e = q.start()[j]; e < q.start()[j + 1]; e++) {
                if (q.index()[e] > j) {
                    value[at++] = -q.value()[e];
                }
            }
        }
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = 1 / diagonal[j];
        }
        gram.compute(diagonal, value, team);
    }
}
