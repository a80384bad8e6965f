package org.lpbench.runner.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    private static final List<String> SOLVER_KEYS = List.of("id", "label", "options");

    private final Path folder;
    private final SolverRegistry registry;

    private ExperimentFile(Path folder, SolverRegistry registry) {
        this.folder = folder;
        this.registry = registry;
    }

    /** Reads a file. Paths in it are relative to its folder. */
    public static Experiment read(Path file, SolverRegistry registry) {
        String text = TextSource.readAll(file);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
        try {
            return parse(text, name, requireNonNull(file.toAbsolutePath().getParent()), registry);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    public static Experiment parse(String text, String defaultName, Path folder, SolverRegistry registry) {
        try {
            return new ExperimentFile(folder, registry)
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
                .flatMap(text -> ProblemSources.expand(text, folder, seeds).stream())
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
        String id = table.text("id").orElseThrow(() -> new InputException("a solver's table needs an id"));
        return registry.resolve(id, table.text("label").orElse(null), table.settings("options"));
    }
}
