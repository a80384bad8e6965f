package org.lpbench.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.TextSource;
import org.lpbench.problems.source.ProblemSource;
import org.lpbench.problems.source.ProblemSources;

/** Reads an experiment from TOML, checking every name in it before anything runs. */
public final class ExperimentFile {
    private static final List<String> KEYS = List.of(
            "name",
            "description",
            "problems",
            "seeds",
            "solvers",
            "repetitions",
            "time_limit",
            "memory_limit",
            "threads",
            "trace",
            "tolerance",
            "warm_up",
            "skip_after");
    private static final List<String> SOLVER_KEYS = List.of("id", "label", "options", "max_n", "command", "format");

    private final Path folder;
    private final SolverRegistry registry;

    private final Consumer<String> warnings;

    private ExperimentFile(Path folder, SolverRegistry registry, Consumer<String> warnings) {
        this.warnings = warnings;
        this.folder = folder;
        this.registry = registry;
    }

    /** Reads a file. Paths in it are relative to its folder. */
    public static Experiment read(Path file, SolverRegistry registry, Consumer<String> warnings) {
        String text = TextSource.readAll(file, warnings);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
        try {
            return parse(
                    text, name, requireNonNull(file.toAbsolutePath().normalize().getParent()), registry, warnings);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    public static Experiment parse(
            String text, String defaultName, Path folder, SolverRegistry registry, Consumer<String> warnings) {
        try {
            return new ExperimentFile(folder, registry, warnings)
                    .experiment(new TomlTable(new TomlMapper().readTree(text), KEYS), defaultName);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            throw new InputException(place + "not valid TOML: " + e.getOriginalMessage() + syntaxHint(text), e);
        }
    }

    private static String syntaxHint(String text) {
        if (text.matches("(?s).*[\u201C\u201D\u2018\u2019].*")) {
            return " (the file has curly quotes; TOML needs straight ones)";
        }
        if (text.contains("\u00A0")) {
            return " (the file has no-break spaces; TOML needs plain ones)";
        }
        return text.contains("\\") ? " (put a path with backslashes in single quotes)" : "";
    }

    private Experiment experiment(TomlTable table, String defaultName) {
        List<Long> seeds = table.list("seeds", JsonNode::isIntegralNumber, "whole numbers").stream()
                .map(JsonNode::asLong)
                .toList();
        List<ProblemSource> sources = table.texts("problems").stream()
                .flatMap(text -> ProblemSources.expand(text, folder, seeds, warnings).stream())
                .toList();
        List<SolverSpec> solvers =
                table.list("solvers", node -> node.isTextual() || node.isObject(), "names or tables").stream()
                        .map(this::solver)
                        .toList();
        SolveLimits limits = SolveLimits.defaults()
                .overriddenBy(
                        table.number("time_limit").orElse(null),
                        table.text("memory_limit").orElse(null),
                        table.whole("threads").orElse(null));
        Protocol usual = Protocol.DEFAULT;
        Protocol protocol = new Protocol(
                table.whole("repetitions").orElse(usual.repetitions()),
                table.flag("trace").orElse(usual.trace()),
                table.number("tolerance").orElse(usual.tolerance()),
                table.number("warm_up").orElse(usual.warmUpSeconds()),
                table.whole("skip_after").orElse(usual.skipAfter()));
        return new Experiment(
                table.text("name").orElse(defaultName),
                table.text("description").orElse(""),
                ProblemSpec.of(sources),
                solvers,
                limits,
                protocol);
    }

    private SolverSpec solver(JsonNode node) {
        if (node.isTextual()) {
            return registry.resolve(node.asText(), null, Map.of());
        }
        TomlTable table = new TomlTable(node, SOLVER_KEYS);
        Map<String, String> options = table.settings("options");
        List<String> command = table.texts("command");
        table.text("format").ifPresent(format -> options.put("format", format));
        if (!command.isEmpty()) {
            if (command.stream().anyMatch(argument -> argument.contains("\n") || argument.contains("\r"))) {
                throw new InputException("a command's argument must be one line");
            }
            if (command.size() == 1) {
                throw new InputException(
                        "a command is a list of arguments, as in [\"solver\", \"{mps}\", \"{solution}\"]; no shell splits it");
            }
            options.putAll(Map.of("arguments", String.join("\n", command), "directory", folder.toString()));
        }
        String id = command.isEmpty()
                ? table.text("id").orElseThrow(() -> new InputException("a solver's table needs an id or a command"))
                : "command";
        SolverSpec spec = registry.resolve(
                id,
                table.text("label")
                        .or(() -> table.text("id").filter(name -> !command.isEmpty()))
                        .or(() -> command.stream().findFirst())
                        .orElse(null),
                options);
        return new SolverSpec(
                spec.label(), spec.id(), spec.options(), table.whole("max_n").orElse(null));
    }
}
