package org.lpbench.peers.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpbench.api.Execution;
import org.lpbench.api.Option;
import org.lpbench.api.Options;
import org.lpbench.api.Settings;
import org.lpbench.api.SolveTask;
import org.lpbench.api.Solver;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.ProblemKind;

/** The solver {@code command}, which an experiment file's {@code command = [...]} stands for. It uses no shell. */
public final class CommandSolver implements Solver {
    static final Option ARGUMENTS = Option.text(
            "arguments",
            "",
            "the program and its arguments, one on each line; {mps}, {solution}, {time_limit} and {threads} are replaced");
    static final Option DIRECTORY =
            Option.text("directory", "", "the folder to run in; an experiment file sets its own");
    static final Option FORMAT = Option.choice(
            "format", List.of("lpbench", "glpk"), "the solution file's format; glpk is what glpsol --write gives");

    @Override
    public String id() {
        return "command";
    }

    @Override
    public String description() {
        return "Your own program, named in an experiment file";
    }

    @Override
    public List<Option> options() {
        return List.of(ARGUMENTS, DIRECTORY, FORMAT);
    }

    @Override
    public Execution execution() {
        return Execution.PROCESS;
    }

    @Override
    public ProblemKind widestKind() {
        return ProblemKind.QUADRATIC;
    }

    @Override
    public String version(Options options) {
        return "external";
    }

    @Override
    public Optional<String> externalCode(Options options) {
        return Optional.of(options.text(ARGUMENTS)
                        .lines()
                        .map(argument -> "\"" + argument + "\"")
                        .collect(Collectors.joining(", ", "command [", "] in "))
                + directory(options));
    }

    @Override
    public void validate(Options options) {
        String arguments = options.text(ARGUMENTS);
        if (!arguments.contains("{mps}") || !arguments.contains("{solution}")) {
            throw new InputException("a solver's command needs {mps} and {solution} among its arguments");
        }
        if (program(options).isEmpty()) {
            throw new InputException("the program '"
                    + arguments.lines().findFirst().orElse("") + "' is not on PATH or in " + directory(options));
        }
    }

    @Override
    public SolveTask prepare(Problem problem, Settings settings) {
        validate(settings.options());
        return new CommandTask(
                problem, settings, program(settings.options()).orElseThrow(), directory(settings.options()));
    }

    private static Path directory(Options options) {
        return Path.of(options.text(DIRECTORY)).toAbsolutePath();
    }

    /** A name with a slash is a path from the folder; any other is looked up on PATH. */
    private static Optional<Path> program(Options options) {
        String name = options.text(ARGUMENTS).lines().findFirst().orElse("");
        Stream<Path> places = name.contains("/") || name.contains(File.separator)
                ? Stream.of(directory(options))
                : Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator))
                        .map(Path::of);
        return places.flatMap(place -> Stream.of(place.resolve(name), place.resolve(name + ".exe")))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(Path::toAbsolutePath);
    }
}
