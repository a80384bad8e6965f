package org.lpbench.problems.source;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Limits;
import org.lpbench.problems.generators.Generator;
import org.lpbench.problems.generators.Parameter;

/** Expands {@code n=1000..2000/500,seed=7} into one source for each combination of values. */
final class GeneratorNotation {
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.([^/]+)(?:/(.+))?");

    private GeneratorNotation() {}

    static List<ProblemSource> expand(Generator generator, String arguments, List<Long> seeds) {
        Map<String, String> given = split(generator, arguments);
        List<Map<String, Double>> combinations = List.of(Map.of());
        for (Parameter parameter : generator.parameters()) {
            List<Double> choices = choices(generator, parameter, given.get(parameter.name()), seeds);
            requireFew((double) choices.size() * combinations.size());
            combinations = combinations.stream()
                    .flatMap(partial -> choices.stream().map(choice -> with(partial, parameter.name(), choice)))
                    .toList();
        }
        return combinations.stream()
                .<ProblemSource>map(values -> new GeneratedSource(generator, values))
                .toList();
    }

    private static Map<String, String> split(Generator generator, String arguments) {
        List<String> known =
                generator.parameters().stream().map(Parameter::name).toList();
        Map<String, String> given = new HashMap<>();
        for (String argument : arguments.isBlank() ? new String[0] : arguments.split(",", -1)) {
            String[] pair = argument.split("=", 2);
            if (pair.length < 2) {
                throw new InputException("expected name=value after '" + generator.id() + ":', not '" + argument + "'");
            }
            String name = pair[0].strip().toLowerCase(Locale.ROOT);
            if (!known.contains(name)) {
                throw InputException.unknown(generator.id() + " parameter", name, known);
            }
            if (given.put(name, pair[1].strip()) != null) {
                throw new InputException(generator.id() + " is given " + name + " twice");
            }
        }
        return given;
    }

    private static List<Double> choices(
            Generator generator, Parameter parameter, @Nullable String text, List<Long> seeds) {
        if (text == null) {
            if (parameter.equals(Parameter.SEED) && !seeds.isEmpty()) {
                return seeds.stream()
                        .map(seed -> parameter.parse(seed.toString()))
                        .toList();
            }
            if (Double.isNaN(parameter.fallback())) {
                throw new InputException(generator.id() + " needs a size, as in " + generator.id() + ":n=20");
            }
            return List.of(parameter.fallback());
        }
        Matcher range = RANGE.matcher(text);
        if (!parameter.whole() || !range.matches()) {
            return List.of(parameter.parse(text));
        }
        double first = parameter.parse(range.group(1).strip());
        double last = parameter.parse(range.group(2).strip());
        double step = range.group(3) == null
                ? 1
                : new Parameter("a range's step", true, 1, Integer.MAX_VALUE, 1, false)
                        .parse(range.group(3).strip());
        if (last < first) {
            throw new InputException("the range " + text + " is empty: it must run upwards");
        }
        requireFew((last - first) / step);
        return DoubleStream.iterate(first, value -> value <= last, value -> value + step)
                .boxed()
                .toList();
    }

    private static void requireFew(double count) {
        if (count > Limits.PROBLEMS_IN_RANGE) {
            throw new InputException("the range holds more problems than the limit of " + Limits.PROBLEMS_IN_RANGE);
        }
    }

    private static Map<String, Double> with(Map<String, Double> values, String name, double value) {
        Map<String, Double> extended = new HashMap<>(values);
        extended.put(name, value);
        return extended;
    }
}
