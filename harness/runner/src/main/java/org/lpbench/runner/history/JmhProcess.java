package org.lpbench.runner.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.TextSource;
import org.lpbench.runner.store.Json;
import org.lpbench.runner.system.Commands;

/** The JMH benchmarks, in a JVM of their own, since they and OpenBLAS are not on lpbench's class path. */
public record JmhProcess(String classPath) implements Microbenchmarks {
    @Override
    public SortedMap<String, Double> run(List<String> names, Path output) throws InterruptedException {
        Path log = Path.of(output + ".log");
        List<String> command = new ArrayList<>(List.of(
                Commands.java(),
                "-cp",
                classPath,
                "org.openjdk.jmh.Main",
                "-foe",
                "true",
                "-tu",
                "s",
                "-rf",
                "json",
                "-rff",
                output.toString()));
        names.stream()
                .map(name -> "\\." + Pattern.quote(name.split(" ", 2)[0]) + "$")
                .distinct()
                .forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // These pin OpenBLAS to older kernels, which would flatter the comparison.
        builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        try {
            if (builder.start().waitFor() != 0) {
                throw new InputException("the JMH benchmarks failed; see " + log);
            }
        } catch (IOException e) {
            throw InputException.ofFile("start", "JMH", e);
        }
        return parse(Json.parse(TextSource.readAll(output), JsonNode.class, output));
    }

    /** The best iteration is taken, because a shared machine only ever adds time. */
    static SortedMap<String, Double> parse(JsonNode results) {
        SortedMap<String, Double> seconds = new TreeMap<>();
        for (JsonNode result : results) {
            String name = result.path("benchmark").asText().replaceFirst("^.*\\.(\\w+\\.\\w+)$", "$1")
                    + result.path("params")
                            .propertyStream()
                            .map(parameter -> " " + parameter.getKey() + "="
                                    + parameter.getValue().asText())
                            .collect(Collectors.joining());
            result.path("primaryMetric")
                    .path("rawData")
                    .valueStream()
                    .flatMap(JsonNode::valueStream)
                    .mapToDouble(JsonNode::asDouble)
                    .min()
                    .ifPresent(best -> seconds.put(name, best));
        }
        return seconds;
    }
}
