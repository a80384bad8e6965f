package org.lpbench.solvers.internal.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.problems.ProblemBuilder;

/** All coefficients lie between 1/5 and 5, so that nothing is scaled but the costs. */
class RatioTestsTest {
    /** Minimises c'x with a'x at least a demand and x between 0 and an upper bound. */
    private static Tableau knapsack(double[] c, double[] a, double upper, double demand) {
        ProblemBuilder model = new ProblemBuilder("knapsack");
        int row = model.addRow("demand", demand, POSITIVE_INFINITY);
        IntStream.range(0, c.length).forEach(j -> model.add(row, model.addColumn("x" + j, c[j], 0, upper), a[j]));
        Tableau tableau = Tableaus.of(model.build());
        tableau.computeRho(0);
        return tableau;
    }

    /** More than 32 breakpoints are first narrowed. */
    @ParameterizedTest
    @ValueSource(ints = {6, 500, 3000})
    void theDualTestFlipsTheCheapestColumnsAsTheGreedyRuleDoes(int n) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[] c = random.doubles(n, 1, 9).toArray();
            double[] a = random.doubles(n, 1, 4).toArray();
            double demand = n * random.nextDouble();
            List<Integer> cheapestFirst = IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparing(j -> c[j] / a[j]))
                    .toList();
            int filled = 0;
            for (double left = demand; left > a[cheapestFirst.get(filled)]; filled++) {
                left -= a[cheapestFirst.get(filled)];
            }
            Tableau tableau = knapsack(c, a, 1, demand);
            BoundFlippingRatioTest test = new BoundFlippingRatioTest(tableau);
            for (boolean packed : new boolean[] {true, false}) {
                PivotRow row = packed ? tableau.price(tableau.rho) : tableau.priceUnpacked(tableau.rho);
                assertThat(row.isFull()).isNotEqualTo(packed);
                assertThat(test.chooseColumn(row, tableau.violation(0))).isEqualTo(cheapestFirst.get(filled));
                assertThat(IntStream.range(0, test.flips()).map(test::flipped))
                        .containsExactlyInAnyOrderElementsOf(cheapestFirst.subList(0, filled));
            }
        }
    }

    @Test
    void theDualTestTakesTheLargerPivotOnlyWithinTheTolerance() {
        assertThat(entering(new double[] {1, 4 + 1e-9}, new double[] {1, 4})).isEqualTo(1);
        assertThat(entering(new double[] {1, 4 + 1e-3}, new double[] {1, 4})).isZero();
        assertThat(entering(new double[] {1, 1}, new double[] {-1, -4})).isEqualTo(Tableau.NONE);
    }

    private static int entering(double[] c, double[] a) {
        Tableau tableau = knapsack(c, a, POSITIVE_INFINITY, 1);
        return new BoundFlippingRatioTest(tableau).chooseColumn(tableau.price(tableau.rho), tableau.violation(0));
    }

    /** One column, which is about to enter, in rows of a coefficient, a lower bound and an upper bound each. */
    private static Tableau column(double[]... rows) {
        ProblemBuilder model = new ProblemBuilder("column");
        int x = model.addColumn("x", -1, 0, POSITIVE_INFINITY);
        IntStream.range(0, rows.length)
                .forEach(i -> model.add(model.addRow("r" + i, rows[i][1], rows[i][2]), x, rows[i][0]));
        Tableau tableau = Tableaus.of(model.build());
        tableau.computeColumn(x);
        return tableau;
    }

    @Test
    void thePrimalTestTakesTheLargerPivotOnlyWithinTheTolerance() {
        double[] first = {1, NEGATIVE_INFINITY, 2};
        HarrisRatioTest tied = new HarrisRatioTest(column(first, new double[] {-4, -8 - 1e-8, POSITIVE_INFINITY}));
        assertThat(tied.chooseRow(1, POSITIVE_INFINITY, 0)).isEqualTo(1);
        assertThat(tied.leavesAtUpper()).isFalse();
        HarrisRatioTest clear = new HarrisRatioTest(column(first, new double[] {-4, -8.001, POSITIVE_INFINITY}));
        assertThat(clear.chooseRow(1, POSITIVE_INFINITY, 0)).isZero();
        assertThat(clear.step()).isEqualTo(2);
        assertThat(clear.leavesAtUpper()).isTrue();
        assertThat(clear.chooseRow(1, 1.5, 0)).isEqualTo(Tableau.NONE);
    }

    @Test
    void inPhaseOneThePrimalTestPassesBoundsWhileTheViolationsFall() {
        Tableau tableau = column(
                new double[] {1, 1, POSITIVE_INFINITY},
                new double[] {1, 3, POSITIVE_INFINITY},
                new double[] {1, 2, POSITIVE_INFINITY},
                new double[] {-1.5, 1, POSITIVE_INFINITY});
        Arrays.fill(tableau.cost, 1, 5, -1);
        // The sum falls at 1.5, then at 0.5 beyond x = 1, and rises beyond x = 2.
        HarrisRatioTest test = new HarrisRatioTest(tableau);
        assertThat(test.chooseRow(1, POSITIVE_INFINITY, 1.5)).isEqualTo(2);
        assertThat(test.step()).isEqualTo(2);
    }
}
