package org.lpbench.peers.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpbench.api.Answer;
import org.lpbench.api.IterationListener;
import org.lpbench.api.Settings;
import org.lpbench.api.SolutionFile;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Status;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemBuilder;
import org.lpbench.problems.io.ProblemFiles;

/** One run of a command. Its time includes starting the program, and its reading and writing of the two files. */
final class CommandTask implements SolveTask {
    private final Problem plain;
    private final double sense;
    private final boolean glpk;
    private final Path model;
    private final Path solution;
    private final ProcessBuilder command;

    CommandTask(Problem problem, Settings settings, Path program, Path directory) {
        plain = plainForm(problem);
        sense = problem.sense().sign();
        glpk = settings.options().is(CommandSolver.FORMAT, "glpk");
        try {
            model = Files.createTempFile("model", ".mps");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        solution = Path.of(model + ".solution");
        ProblemFiles.write(plain, model);
        Map<String, String> values = Map.of(
                "{mps}",
                model.toString(),
                "{solution}",
                solution.toString(),
                "{threads}",
                Integer.toString(settings.threads()),
                "{time_limit}",
                Long.toString((long) Math.ceil(Math.min(1e6, settings.timeLimitSeconds()))));
        Stream<String> arguments = settings.options()
                .text(CommandSolver.ARGUMENTS)
                .lines()
                .skip(1)
                .map(argument -> Pattern.compile("\\{\\w+}")
                        .matcher(argument)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(values.getOrDefault(found.group(), found.group()))));
        command = new ProcessBuilder(
                        Stream.concat(Stream.of(program.toString()), arguments).toList())
                .directory(directory.toFile())
                .redirectErrorStream(true);
        command.environment().remove("CLASSPATH");
    }

    /** Readers disagree about senses, constants and odd names, so the program gets a minimisation with none of them. */
    private static Problem plainForm(Problem problem) {
        double sense = problem.sense().sign();
        ProblemBuilder plain = new ProblemBuilder("model");
        IntStream.range(0, problem.rows())
                .forEach(i -> plain.addRow("R" + (i + 1), problem.rowLower(i), problem.rowUpper(i)));
        IntStream.range(0, problem.columns())
                .forEach(j -> plain.addColumn(
                        "C" + (j + 1), sense * problem.cost(j), problem.columnLower(j), problem.columnUpper(j)));
        problem.matrix().forEach(plain::add);
        problem.quadratic().forEach((i, j, value) -> plain.addQuadratic(i, j, sense * (i == j ? value : value / 2)));
        return plain.build();
    }

    @Override
    public Answer run(IterationListener listener) {
        try {
            Process process = command.start();
            process.getOutputStream().close();
            process.getInputStream().transferTo(System.out);
            int status = process.onExit().join().exitValue();
            if (!Files.exists(solution)) {
                return Answer.of(Status.CRASHED)
                        .withMessage("the command exited with status " + status + " and wrote no solution file");
            }
            Answer answer = glpk ? GlpkSolution.read(plain, solution) : SolutionFile.read(plain, solution);
            return answer.y() == null
                    ? answer
                    : answer.withPoint(
                            answer.x(),
                            DoubleStream.of(answer.y())
                                    .map(value -> sense * value)
                                    .toArray());
        } catch (IOException | InputException e) {
            return Answer.of(Status.CRASHED)
                    .withMessage(String.valueOf(e.getMessage()).replace(solution.toString(), "the solution file"));
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(model);
            Files.deleteIfExists(solution);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
