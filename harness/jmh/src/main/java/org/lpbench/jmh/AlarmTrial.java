package org.lpbench.jmh;

import java.nio.file.Path;
import java.util.List;
import org.lpbench.runner.RunObserver;
import org.lpbench.runner.Runner;
import org.lpbench.runner.compare.Comparison;
import org.lpbench.runner.experiment.ExperimentFile;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.store.Run;

/** Counts how often {@code compare} accuses unchanged code, and how often it catches a solver made 20% slower. */
public final class AlarmTrial {
    private static final String EXPERIMENT = """
            problems = ["planted:n=1000..2500/500"]
            solvers = [{ id = "slowed-ipm", label = "subject", options = { share = %s } }]
            repetitions = 8
            threads = 1
            warm_up = 4
            """;

    private AlarmTrial() {}

    /** Takes a folder for the runs and the number of trials. Runs already in the folder are reused. */
    public static void main(String[] args) throws InterruptedException {
        Path folder = Path.of(args[0]);
        int trials = Integer.parseInt(args[1]);
        int falseAlarms = 0;
        int caught = 0;
        Run base = run(folder.resolve("same-0"), 0);
        for (int trial = 1; trial <= trials; trial++) {
            Run same = run(folder.resolve("same-" + trial), 0);
            falseAlarms += accuses(base, same) ? 1 : 0;
            caught += accuses(same, run(folder.resolve("slow-" + trial), 0.2)) ? 1 : 0;
            base = same;
        }
        System.out.println(falseAlarms + " false alarms and " + caught + " slowdowns caught, each of " + trials);
    }

    private static Run run(Path folder, double share) throws InterruptedException {
        SolverRegistry registry = SolverRegistry.load(List.of());
        return Runner.run(
                ExperimentFile.parse(
                        EXPERIMENT.replace("%s", Double.toString(share)),
                        "alarms",
                        folder,
                        registry,
                        System.err::println),
                folder,
                registry,
                RunObserver.SILENT);
    }

    private static boolean accuses(Run base, Run next) {
        Comparison comparison = Comparison.of(base, next, Comparison.DEFAULT_THRESHOLD);
        System.out.println(
                next.folder().getFileName() + ": " + comparison.changes().get(0).direction() + " "
                        + comparison.changes().get(0).detail());
        return !comparison.regressions().isEmpty();
    }
}
