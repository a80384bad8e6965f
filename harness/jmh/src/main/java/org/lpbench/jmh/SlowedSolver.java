package org.lpbench.jmh;

import java.util.List;
import java.util.Map;
import org.lpbench.api.Answer;
import org.lpbench.api.Option;
import org.lpbench.api.Settings;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Solver;
import org.lpbench.problems.Problem;
import org.lpbench.solvers.ipm.IpmSolver;

/** ipm, followed by busy work for a share of its own time: a slowdown of known size, for {@link AlarmTrial}. */
public final class SlowedSolver implements Solver {
    private static final Option SHARE = Option.number("share", 0, -1, 10, "the extra time, as a share of the solve's");

    @Override
    public String id() {
        return "slowed-ipm";
    }

    @Override
    public String description() {
        return "ipm, made slower on purpose";
    }

    @Override
    public List<Option> options() {
        return List.of(SHARE);
    }

    @Override
    public SolveTask prepare(Problem problem, Settings settings) {
        Solver ipm = new IpmSolver();
        SolveTask task = ipm.prepare(problem, Settings.of(ipm, Map.of()).withThreads(settings.threads()));
        return listener -> {
            long startedAt = System.nanoTime();
            Answer answer = task.run(listener);
            double total =
                    (System.nanoTime() - startedAt) * (1 + settings.options().number(SHARE));
            while (System.nanoTime() - startedAt < total) {
                Thread.onSpinWait();
            }
            return answer;
        };
    }
}
