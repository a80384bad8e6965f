package org.lpbench.linalg.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;

class SparseLuTest {
    @Property(tries = 50, seed = "5")
    void solvesBothWaysAfterReplacements(@ForAll @IntRange(min = 1, max = 60) int m, @ForAll long seed) {
        Random random = new Random(seed);
        // Columns j and m + j both dominate row m - 1 - j, so any choice of one of each is regular.
        CscBuilder builder = new CscBuilder(m);
        for (int j = 0; j < 2 * m; j++) {
            for (int i = 0; i < m; i++) {
                if (i == m - 1 - j % m || random.nextInt(8) == 0) {
                    builder.add(i, i == m - 1 - j % m ? m : random.nextDouble());
                }
            }
            builder.endColumn();
        }
        CscMatrix a = builder.build(m);
        int[] columns = IntStream.range(0, m).toArray();
        SparseLu lu = new SparseLu(a, m);
        assertThat(lu.factor(columns)).isTrue();
        for (int slot = 0; slot < m; slot += 3) {
            columns[slot] += m;
            double[] column = new double[m];

            for (int k = a.start()[m + slot]; k < a.start()[m + slot + 1]; k++) {
                column[a.index()[k]] = a.value()[k];
            }
            lu.solve(column);
            lu.replace(slot, column);
        }
        double[] expected = random.doubles(m).toArray();
        double[] spread = new double[2 * m];
        IntStream.range(0, m).forEach(slot -> spread[columns[slot]] = expected[slot]);
        double[] x = new double[m];
        a.addProduct(1, spread, x);
        lu.solve(x);
        double[] y = IntStream.of(columns).mapToDouble(j -> a.dot(j, expected)).toArray();
        lu.solveTransposed(y);
        assertThat(x).containsExactly(expected, within(1e-10));
        assertThat(y).containsExactly(expected, within(1e-10));
    }

    @Test
    void reportsASingularChoice() {
        CscMatrix a = new CscMatrix(2, 2, new int[] {0, 2, 4}, new int[] {0, 1, 0, 1}, new double[] {1, 2, 2, 4});
        assertThat(new SparseLu(a, 1).factor(new int[] {0, 1})).isFalse();
    }
}
