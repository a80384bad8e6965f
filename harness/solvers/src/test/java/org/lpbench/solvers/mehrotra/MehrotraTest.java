package org.lpbench.solvers.mehrotra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lpbench.api.Answer;
import org.lpbench.api.Settings;
import org.lpbench.api.Solver;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Problem;

class MehrotraTest {
    @Test
    void takesFewIterationsAndGivesTheSameBitsOnAnyThreads() {
        Problem problem = Cases.load("symmetric:n=1000").problem();
        Solver solver = new MehrotraSolver();
        Answer alone = solver.solve(problem, Settings.of(solver, Map.of()).withThreads(1));
        assertThat(alone.effort().iterations()).isBetween(8L, 15L);
        assertThat(solver.solve(problem, Settings.of(solver, Map.of()).withThreads(3))
                        .x())
                .isEqualTo(alone.x());
    }
}
