package org.lpbench.runner.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.TextSource;
import org.lpbench.runner.experiment.Experiment;

/**
 * Everything needed to understand and repeat a run, captured when it starts.
 *
 * @param started in ISO 8601
 */
public record Manifest(
        int formatVersion, String started, Experiment experiment, List<SolverInfo> solvers, Environment environment) {
    /** The format of run folders that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    static final String FILE = "manifest.json";

    /** A solver's version and all of its options, defaults included. */
    public record SolverInfo(String label, String version, Map<String, String> options) {}

    static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    folder + (Files.exists(folder) ? " is not a run folder: it has no " + FILE : " does not exist"));
        }
        String text = TextSource.readAll(file);
        int version =
                Json.parse(text, JsonNode.class, file).path("format_version").asInt();
        if (version > FORMAT_VERSION) {
            throw new InputException(folder + " is in run format " + version + ", and this release reads up to "
                    + FORMAT_VERSION + "; upgrade lpbench");
        }
        return Json.parse(text, Manifest.class, file);
    }
}
