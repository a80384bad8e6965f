package org.lpbench.solvers.newton;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.GramMatrix;

/**
 * The pattern of the Newton matrix after all but some kept columns K are eliminated:
 *
 * <pre>
 *   [ A_E H_E^-1 A_E'   A_K  ]
 *   [ A_K'              -H_K ]
 * </pre>
 *
 * With no column kept this is the normal matrix, and with all of them the augmented one.
 *
 * @param triangle one triangle, each column starting with its diagonal; A_K's values are already in place
 */
record ReducedPattern(int[] kept, GramMatrix gram, CscMatrix triangle) {
    static ReducedPattern of(CscMatrix a, IntPredicate keep) {
        int m = a.rows();
        int[] kept = IntStream.range(0, a.columns()).filter(keep).toArray();
        GramMatrix gram = new GramMatrix(a, keep.negate());
        int count = gram.start()[m];
        long entries =
                count + IntStream.of(kept).mapToLong(j -> 1 + a.length(j)).sum();
        double[] value = Capacity.doubles(entries, "the Newton matrix");
        int[] start = Arrays.copyOf(gram.start(), m + kept.length + 1);
        int[] index = kept.length == 0 ? gram.index() : Arrays.copyOf(gram.index(), value.length);
        for (int k = 0; k < kept.length; k++) {
            int length = a.length(kept[k]);
            index[count++] = m + k;
            System.arraycopy(a.index(), a.start()[kept[k]], index, count, length);
            System.arraycopy(a.value(), a.start()[kept[k]], value, count, length);
            count += length;
            start[m + k + 1] = count;
        }
        return new ReducedPattern(kept, gram, new CscMatrix(m + kept.length, m + kept.length, start, index, value));
    }
}
