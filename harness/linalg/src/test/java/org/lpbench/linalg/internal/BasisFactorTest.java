package org.lpbench.linalg.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;

class BasisFactorTest {
    /** From nearly triangular to full, so that every kind of pivot occurs. Each third column repeats the one before. */
    private static CscMatrix matrix(int rows, Random random, boolean repeats) {
        double density = Math.pow(rows, -random.nextDouble());
        CscBuilder columns = new CscBuilder(rows);
        long seed = 0;
        for (int j = 0; j < 3 * rows; j++) {
            seed = repeats && j % 3 == 1 ? seed : random.nextLong();
            Random entries = new Random(seed);
            for (int i = 0; i < rows; i++) {
                if (entries.nextDouble() < density) {
                    columns.add(i, entries.nextGaussian());
                }
            }
            columns.endColumn();
        }
        return columns.build(rows).withIdentity(BasisFactor.LOGICAL);
    }

    private static SparseVector column(CscMatrix a, int j) {
        SparseVector column = new SparseVector(a.rows());
        IntStream.range(a.start()[j], a.start()[j + 1]).forEach(k -> column.add(a.index()[k], a.value()[k]));
        return column;
    }

    private static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    private static void assertSolves(CscMatrix a, int[] basic, BasisFactor factor, Random random) {
        int j = random.nextInt(a.columns());
        SparseVector x = column(a, j);
        factor.ftran(x, x);
        double[] weights = new double[a.columns()];
        IntStream.range(0, a.rows()).forEach(p -> weights[basic[p]] = x.value()[p]);
        double[] residual = column(a, j).value();
        a.addProduct(-1, weights, residual);
        assertThat(largest(residual)).isLessThan(1e-8 * (1 + largest(x.value())));
        assertThat(Arrays.stream(x.index(), 0, x.count()).sorted().toArray())
                .isEqualTo(IntStream.range(0, a.rows())
                        .filter(p -> x.value()[p] != 0)
                        .toArray());

        SparseVector wanted = column(a, random.nextInt(a.columns()));
        double[] entries = new double[a.rows()];
        factor.ftranAt(column(a, j), wanted, entries);
        for (int k = 0; k < wanted.count(); k++) {
            assertThat(entries[k]).isCloseTo(x.value()[wanted.index()[k]], within(1e-8 * (1 + largest(x.value()))));
        }

        int position = random.nextInt(a.rows());
        SparseVector rho = new SparseVector(a.rows());
        factor.btranLeaving(position, rho);
        Arrays.setAll(residual, p -> a.dot(basic[p], rho.value()) - (p == position ? 1 : 0));
        assertThat(largest(residual)).isLessThan(1e-8 * (1 + largest(rho.value())));
    }

    @Property(tries = 150, seed = "1")
    void solvesBeforeAndAfterUpdates(@ForAll @IntRange(min = 1, max = 150) int rows, @ForAll long seed) {
        Random random = new Random(seed);
        CscMatrix a = matrix(rows, random, false);
        int[] basic = IntStream.range(0, rows).toArray();
        BasisFactor factor = new BasisFactor(a, rows);
        factor.factor(basic, rows, 1e-7);
        for (int update = 0; update < 30; update++) {
            assertSolves(a, basic, factor, random);
            int entering = random.nextInt(a.columns());
            SparseVector alpha = column(a, entering);
            factor.ftranEntering(alpha);
            double pivot = largest(alpha.value());
            int leaving = IntStream.range(0, rows)
                    .filter(p -> Math.abs(alpha.value()[p]) == pivot)
                    .findFirst()
                    .orElseThrow();
            if (pivot > 0.01) {
                factor.btranLeaving(leaving, new SparseVector(rows));
                factor.update(leaving, alpha.value()[leaving]);
                basic[leaving] = entering;
            }
        }
    }

    @Property(tries = 150, seed = "2")
    void makesABasisOfAnyList(@ForAll @IntRange(min = 2, max = 120) int rows, @ForAll long seed) {
        Random random = new Random(seed);
        CscMatrix a = matrix(rows, random, true);
        int count = random.nextInt(2 * rows);
        int[] list = IntStream.range(0, 2 * rows).toArray();
        BasisFactor factor = new BasisFactor(a, list.length);
        int logicals = factor.factor(list, count, 1e-7);
        int[] basic = Arrays.copyOf(list, rows);
        assertThat(basic).doesNotHaveDuplicates();
        assertThat(IntStream.of(basic).filter(j -> j >= count).toArray()).hasSize(logicals);
        assertThat(logicals).isGreaterThanOrEqualTo(rows - count + (count + 1) / 3);
        assertSolves(a, basic, factor, random);
    }
}
