package org.lpbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.SolutionFile;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.AtomicFiles;
import org.lpbench.problems.source.FileSource;
import org.lpbench.problems.source.ProblemSource;
import org.lpbench.problems.source.ProblemSources;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.figures.FigureImages;
import org.lpbench.reporting.figures.PlaneFigure;
import org.lpbench.runner.Subject;
import org.lpbench.runner.experiment.Protocol;
import org.lpbench.runner.experiment.SolveLimits;
import org.lpbench.runner.experiment.SolverRegistry;
import org.lpbench.runner.experiment.SolverSpec;
import org.lpbench.runner.store.Json;
import org.lpbench.runner.store.Row;
import org.lpbench.runner.store.TraceFile;
import org.lpbench.runner.worker.Worker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        header = "Solve one problem and check the answer.",
        description = {
            "Exits 0 only if the answer is verified.",
            "",
            "  lpbench solve model.mps --solution answer.txt",
            "  lpbench solve triangular:n=1000 --solver mehrotra -o tolerance=1e-9 --json",
            ""
        })
final class SolveCommand extends BaseCommand {
    @Parameters(
            paramLabel = "P",
            description = "A file, a generator (triangular:n=1000) or a catalogue entry (netlib:afiro).")
    String problem;

    @Option(names = "--solver", paramLabel = "ID", description = "See 'list solvers' (default: ${DEFAULT-VALUE}).")
    String solver = "ipm";

    @Option(
            names = {"-o", "--option"},
            paramLabel = "KEY=VALUE",
            description = "An option of the solver. May be repeated.")
    Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    LimitOptions limits;

    @Option(
            names = "--warm-up",
            paramLabel = "S",
            description = "The most seconds that the worker warms up; 0 answers soonest (default: ${DEFAULT-VALUE}).")
    double warmUp = 1;

    @Option(
            names = "--json",
            description = "Print one JSON object with the fields of results.csv and the time by phase.")
    boolean json;

    @Option(names = "--solution", paramLabel = "F", description = "Write the point, the duals and any certificate.")
    @Nullable
    Path solution;

    @Option(names = "--trace", paramLabel = "F.csv", description = "Write each iteration.")
    @Nullable
    Path trace;

    @Option(
            names = "--plot",
            paramLabel = "F.png",
            description =
                    "For two variables, draw the feasible region, the central path and the iterates (PNG or SVG).")
    @Nullable
    Path plot;

    @Mixin
    PluginOptions plugins;

    @Override
    public Integer call() throws InterruptedException, IOException {
        SolverRegistry registry = plugins.registry();
        SolverSpec chosen = registry.resolve(solver, registry.get(solver).id(), options);
        SolveLimits solveLimits = limits.over(SolveLimits.defaults());
        Protocol protocol = Protocol.DEFAULT.overriddenBy(null, warmUp);
        ProblemSource source = ProblemSources.one(problem);
        Subject subject = new Subject(source.id(), source, protocol.tolerance(), this::warn);
        Stream.of(solution, trace, plot).filter(Objects::nonNull).forEach(file -> checkOutput(file, source));
        if (plot != null) {
            PlaneFigure.requireDrawable(subject.problem());
            FigureImages.requireFonts();
        }
        Path traceFile = trace == null && plot != null ? temporaryFile() : trace;
        Worker.Outcome outcome;
        try (Worker worker = new Worker(chosen, solveLimits, protocol.warmUpSeconds(), registry)) {
            outcome = worker.solve(subject.problem(), traceFile);
        }
        err().print(outcome.log());
        Answer answer = outcome.measurement().answer();
        Row row = subject.judge(chosen.label(), 1, outcome.measurement());
        ObjectNode fields =
                Json.tree(row).set("phase_seconds", Json.tree(answer.effort().phaseSeconds()));
        out().print(json ? Json.pretty(fields) : describe(row));
        if (solution != null) {
            SolutionFile.write(subject.problem(), answer, solution);
        }
        if (plot != null && traceFile != null) {
            FigureImages.write(PlaneFigure.of(subject.problem(), chosen.label(), TraceFile.read(traceFile)), plot);
        }
        return row.verified() ? Main.DONE : Main.CHECK_FAILED;
    }

    private static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("lpbench", ".csv");
        file.toFile().deleteOnExit();
        return file;
    }

    /** An output that cannot be written should fail before the solve, and none may replace the model. */
    private static void checkOutput(Path file, ProblemSource source) {
        if (new FileSource(file).locator().equals(source.locator())) {
            throw new InputException(file + " is the model itself; choose another file to write");
        }
        AtomicFiles.requireWritable(file);
    }

    private static String describe(Row row) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "problem",
                row.problem() + " (" + Words.count(row.rows(), "row") + ", " + Words.count(row.columns(), "column")
                        + ", " + Words.count(row.nonzeros(), "nonzero") + ")");
        lines.put("solver", row.solver());
        lines.put("status", row.status().id());
        lines.put("verdict", row.verdict().id());
        lines.put("objective", row.objective() == null ? "" : Words.precise(row.objective()));
        lines.put("iterations", brief(row.iterations()));
        lines.put("outer iterations", brief(row.outerIterations()));
        lines.put("iteration bound", brief(row.iterationBound()));
        lines.put("seconds", brief(row.seconds()));
        lines.put("primal residual", brief(row.primalResidual()));
        lines.put("dual residual", brief(row.dualResidual()));
        lines.put("gap", brief(row.gap()));
        lines.put("reference error", brief(row.referenceError()));
        lines.put("message", row.message());
        return lines.entrySet().stream()
                .filter(line -> !line.getValue().isEmpty())
                .map(line -> String.format("%-18s%s%n", line.getKey(), line.getValue()))
                .collect(Collectors.joining());
    }

    private static String brief(@Nullable Number value) {
        return value == null ? "" : Words.number(value.doubleValue());
    }
}
