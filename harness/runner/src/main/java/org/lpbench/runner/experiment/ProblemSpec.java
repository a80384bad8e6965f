package org.lpbench.runner.experiment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lpbench.problems.generators.Generator;
import org.lpbench.problems.source.GeneratedSource;
import org.lpbench.problems.source.ProblemSource;
import org.lpbench.problems.source.ProblemSources;

/**
 * One problem of an experiment.
 *
 * @param id the name that results show, unique within the experiment
 * @param locator the generator, the catalogue entry or the file's absolute path
 */
public record ProblemSpec(String id, String locator) {
    /** Names the sources, leaving out repeats. Files that share a name are told apart by their folders. */
    public static List<ProblemSpec> of(List<ProblemSource> sources) {
        Map<String, ProblemSource> distinct = new LinkedHashMap<>();
        sources.forEach(source -> distinct.putIfAbsent(source.locator(), source));
        Map<String, List<String>> namesakes = distinct.values().stream()
                .collect(Collectors.groupingBy(
                        ProblemSource::id, Collectors.mapping(ProblemSource::locator, Collectors.toList())));
        return distinct.values().stream()
                .map(source -> {
                    List<String> rivals = namesakes.getOrDefault(source.id(), List.of());
                    String id = rivals.size() == 1 ? source.id() : belowCommonFolder(source.locator(), rivals);
                    return new ProblemSpec(escapeControls(id), source.locator());
                })
                .toList();
    }

    public ProblemSource source() {
        return ProblemSources.one(locator);
    }

    /** The generator behind this problem, if there is one. No file need exist to tell. */
    public Optional<GeneratedSource> generated() {
        return Generator.named(locator.split(":", 2)[0]).map(generator -> (GeneratedSource) source());
    }

    private static String belowCommonFolder(String file, List<String> files) {
        Path path = Path.of(file);
        for (Path folder = path.getParent(); folder != null; folder = folder.getParent()) {
            Path candidate = folder;
            if (files.stream().allMatch(other -> Path.of(other).startsWith(candidate))) {
                return folder.relativize(path).toString();
            }
        }
        return file;
    }

    /** A row of results.csv is one line, so a name may hold no line break. */
    private static String escapeControls(String id) {
        return Pattern.compile("\\p{Cc}")
                .matcher(id)
                .replaceAll(
                        control -> String.format("%%%02X", (int) control.group().charAt(0)));
    }
}
