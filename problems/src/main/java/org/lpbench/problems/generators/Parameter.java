package org.lpbench.problems.generators;

import org.lpbench.problems.InputException;
import org.lpbench.problems.io.Numbers;

/**
 * One parameter of a generator.
 *
 * @param fallback the value when it is not given, or NaN if it must be
 * @param alwaysNamed whether a problem's canonical name shows it even at its default
 */
public record Parameter(String name, boolean whole, double least, double most, double fallback, boolean alwaysNamed) {
    /** MATLAB's default seed. */
    public static final Parameter SEED = new Parameter("seed", true, 0, 4_294_967_295d, 5489, true);

    static Parameter size(int least, int most) {
        return new Parameter("n", true, least, most, Double.NaN, true);
    }

    /** The value of the text, checked against this parameter's range. */
    public double parse(String text) {
        double value = Numbers.parse(text);
        if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
            throw new InputException(name + " must be a " + (whole ? "whole " : "") + "number from "
                    + Numbers.format(least) + " to " + Numbers.format(most) + ", not '" + text + "'");
        }
        return value;
    }
}
