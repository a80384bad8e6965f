package org.lpbench.problems.source;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lpbench.problems.Instance;
import org.lpbench.problems.generators.Generator;
import org.lpbench.problems.io.Numbers;

/** A generator with a value for each of its parameters. */
public record GeneratedSource(Generator generator, Map<String, Double> values) implements ProblemSource {
    public GeneratedSource {
        values = Map.copyOf(values);
    }

    public double value(String parameter) {
        return requireNonNull(values.get(parameter), parameter);
    }

    /** What problems share that differ only in size and seed, such as {@code triangular upper=1}. */
    public String family() {
        return generator.id()
                + generator.parameters().stream()
                        .filter(parameter ->
                                !parameter.alwaysNamed() && value(parameter.name()) != parameter.fallback())
                        .map(parameter -> " " + parameter.name() + "=" + Numbers.format(value(parameter.name())))
                        .collect(Collectors.joining());
    }

    @Override
    public String locator() {
        return generator.parameters().stream()
                .filter(parameter -> parameter.alwaysNamed() || value(parameter.name()) != parameter.fallback())
                .map(parameter -> parameter.name() + "=" + Numbers.format(value(parameter.name())))
                .collect(Collectors.joining(",", generator.id() + ":", ""));
    }

    @Override
    public Instance load(Consumer<String> warnings) {
        return generator.generate(locator(), this::value);
    }
}
