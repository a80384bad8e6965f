package org.lpbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lpbench.problems.InputException;
import org.lpbench.runner.experiment.Experiment;
import org.lpbench.runner.experiment.ExperimentFile;
import org.lpbench.runner.experiment.SolverRegistry;

/** The experiments that ship with lpbench, as the same TOML that users write. */
final class BuiltInExperiments {
    static final List<String> NAMES = List.of(
            "quick",
            "random",
            "netlib",
            "large",
            "study",
            "winner-map",
            "methods",
            "theory",
            "klee-minty",
            "convex",
            "maros-meszaros",
            "nightly",
            "published-random",
            "published-random-mixed",
            "published-netlib",
            "published-netlib-permuted",
            "published-large",
            "published-peers",
            "published-miplib",
            "published-two-threads");

    private BuiltInExperiments() {}

    /** The file that the text names, or empty if it names a built-in experiment. */
    static Optional<Path> fileOf(String nameOrFile) {
        String name = nameOrFile.toLowerCase(Locale.ROOT);
        if (NAMES.contains(name) || name.equals(PublishedPart.EXPERIMENT)) {
            return Optional.empty();
        }
        if (Files.exists(Path.of(nameOrFile)) || !name.matches("[\\w-]+")) {
            return Optional.of(Path.of(nameOrFile));
        }
        throw InputException.unknown(
                "experiment",
                nameOrFile,
                Stream.concat(NAMES.stream(), Stream.of(PublishedPart.EXPERIMENT))
                        .toList());
    }

    /** A built-in experiment, or else a file. */
    static Experiment find(String nameOrFile, SolverRegistry registry, Consumer<String> warnings) {
        Optional<Path> file = fileOf(nameOrFile);
        if (file.isPresent()) {
            return ExperimentFile.read(file.get(), registry, warnings);
        }
        String name = nameOrFile.toLowerCase(Locale.ROOT);
        if (name.equals(PublishedPart.EXPERIMENT)) {
            throw new InputException("'" + name + "' has several parts, and one experiment is needed here");
        }
        try (InputStream in = requireNonNull(BuiltInExperiments.class.getResourceAsStream(name + ".toml"))) {
            return ExperimentFile.parse(new String(in.readAllBytes(), UTF_8), name, Path.of(""), registry, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
