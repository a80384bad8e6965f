package org.lpbench.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.Numbers;

/** A solver's options, checked, with the defaults filled in. */
public final class Options {
    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks what a user gave against what the solver declares. Names match in any letter case.
     *
     * @throws InputException for an unknown name or a bad value
     */
    public static Options of(Solver solver, Map<String, String> given) {
        Map<String, Option> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        solver.options().forEach(option -> declared.put(option.name(), option));
        boolean open = declared.remove(Option.ANY) != null;
        Map<String, String> values = new TreeMap<>();
        declared.values().forEach(option -> values.put(option.name(), option.defaultValue()));
        given.forEach((name, text) -> {
            Option option = declared.get(name.strip());
            String value = text.strip();
            if (option == null && !open) {
                throw InputException.unknown(solver.id() + " option", name, declared.keySet());
            }
            if (option != null && !option.accepts().test(value)) {
                throw new InputException(solver.id() + " option " + option.name() + " must be " + option.expected()
                        + ", not '" + text + "'");
            }
            values.put(option == null ? name.strip() : option.name(), value);
        });
        return new Options(values);
    }

    /** Every option by name, in alphabetical order. */
    public Map<String, String> values() {
        return values;
    }

    public String text(Option option) {
        return values.getOrDefault(option.name(), option.defaultValue());
    }

    public boolean isSet(Option option) {
        return !text(option).isEmpty();
    }

    public double number(Option option) {
        return Numbers.parse(text(option));
    }

    public double[] numbers(Option option) {
        return Option.split(text(option));
    }

    public long count(Option option) {
        return (long) number(option);
    }

    public boolean is(Option option, String word) {
        return text(option).equalsIgnoreCase(word);
    }

    public boolean flag(Option option) {
        return is(option, "true");
    }
}
