package org.lpbench.api;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.lpbench.problems.io.Numbers;

/**
 * An option that a solver accepts.
 *
 * @param expected the valid values in words, for help and errors
 */
public record Option(String name, String defaultValue, String description, String expected, Predicate<String> accepts) {
    /** The name of an option that stands for all others, which the solver then checks itself. */
    public static final String ANY = "*";

    /** A number strictly between two bounds. */
    public static Option number(String name, double defaultValue, double above, double below, String description) {
        String expected = "a number above " + Numbers.format(above)
                + (Double.isFinite(below) ? " and below " + Numbers.format(below) : "");
        return new Option(
                name,
                Numbers.format(defaultValue),
                description,
                expected,
                text -> Numbers.parse(text) > above && Numbers.parse(text) < below);
    }

    /** A whole number from {@code least} up. */
    public static Option count(String name, long defaultValue, long least, String description) {
        return new Option(name, Long.toString(defaultValue), description, "a whole number from " + least, text -> {
            double value = Numbers.parse(text);
            return value >= least && value < Long.MAX_VALUE && value == Math.rint(value);
        });
    }

    /** One of some words, in any letter case. The first is the default. */
    public static Option choice(String name, List<String> words, String description) {
        return new Option(
                name,
                words.get(0),
                description,
                "one of " + String.join(", ", words),
                text -> words.contains(text.toLowerCase(Locale.ROOT)));
    }

    public static Option flag(String name, boolean defaultValue, String description) {
        return choice(name, List.of(Boolean.toString(defaultValue), Boolean.toString(!defaultValue)), description);
    }

    /** A list of finite numbers, empty by default. */
    public static Option numbers(String name, String description) {
        return new Option(
                name,
                "",
                description,
                "numbers separated by commas",
                text -> DoubleStream.of(split(text)).allMatch(Double::isFinite));
    }

    static double[] split(String text) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    public static Option text(String name, String defaultValue, String description) {
        return new Option(name, defaultValue, description, "text", text -> true);
    }

    /** The same option, which may be left empty and is by default. */
    public Option optional() {
        return new Option(name, "", description, expected, text -> text.isEmpty() || accepts.test(text));
    }
}
