package org.lpbench.solvers.internal.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.problems.Cases;
import org.lpbench.problems.ProblemBuilder;

class BoundTighteningTest {
    /** x + 2y <= 8 bounds x and y, and then z = x - y is bounded too. Nothing bounds w from above. */
    @Test
    void boundsPassFromRowToRowAndStayOutOfReach() {
        ProblemBuilder model = new ProblemBuilder("chain");
        int x = model.addColumn("x", 1, 0, POSITIVE_INFINITY);
        int y = model.addColumn("y", 1, 0, POSITIVE_INFINITY);
        int z = model.addColumn("z", 1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        int w = model.addColumn("w", 1, 0, POSITIVE_INFINITY);
        int capacity = model.addRow("capacity", NEGATIVE_INFINITY, 8);
        int difference = model.addRow("difference", 0, 0);
        int demand = model.addRow("demand", 1, POSITIVE_INFINITY);
        model.add(capacity, x, 1);
        model.add(capacity, y, 2);
        model.add(difference, x, 1);
        model.add(difference, y, -1);
        model.add(difference, z, -1);
        model.add(demand, x, 1);
        model.add(demand, w, 1);
        Tableau tableau = Tableaus.of(model.build());

        BoundTightening.apply(tableau);

        assertThat(tableau.lower[x]).isZero();
        assertThat(tableau.upper[x]).isStrictlyBetween(8.0, 8.2);
        assertThat(tableau.upper[y]).isStrictlyBetween(4.0, 4.2);
        assertThat(tableau.lower[z]).isStrictlyBetween(-4.2, -4.0);
        assertThat(tableau.upper[z]).isStrictlyBetween(8.0, 8.2);
        assertThat(tableau.upper[w]).isInfinite();
        assertThat(tableau.x[z]).isEqualTo(tableau.lower[z]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"planted:n=200", "multicommodity:n=30", "triangular:n=200"})
    void noImpliedBoundCutsOffTheOptimum(String notation) {
        Tableau solved = Tableaus.of(Cases.load(notation).problem());
        assertThat(new Simplex(solved).solve(Algorithm.DUAL)).isEqualTo(Outcome.OPTIMAL);
        Tableau boxed = Tableaus.of(Cases.load(notation).problem());

        BoundTightening.apply(boxed);

        double[] optimum = solved.point();
        for (int j = 0; j < optimum.length; j++) {
            assertThat(optimum[j]).isBetween(boxed.lower[j] - 1e-7, boxed.upper[j] + 1e-7);
        }
    }
}
