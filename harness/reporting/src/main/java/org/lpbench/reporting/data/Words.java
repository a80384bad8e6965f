package org.lpbench.reporting.data;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and lists as a reader wants them, in any locale. */
public final class Words {
    private Words() {}

    /** Three significant digits, or a whole number in full. NaN is empty. */
    public static String number(double value) {
        double magnitude = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "";
        }
        if (magnitude < 1e7 && (value == Math.rint(value) || magnitude >= 1000)) {
            return Long.toString(Math.round(value));
        }
        if (magnitude < 1e-3 || magnitude >= 1e7) {
            return scientific(value);
        }
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }

    /** What the format {@code %.1e} gives, at a fraction of its cost. */
    private static String scientific(double value) {
        BigDecimal rounded = new BigDecimal(NumberOutput.toString(value, true)).round(new MathContext(2));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).setScale(1, RoundingMode.UNNECESSARY)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** An estimate with its interval beside it, as in "2.27 [1.90, 2.71]". An unknown or empty interval is left out. */
    public static String interval(Statistics.Interval value) {
        String low = number(value.low());
        String high = number(value.high());
        return number(value.estimate())
                + (low.isEmpty() || high.isEmpty() || value.low() == value.high()
                        ? ""
                        : " [" + low + ", " + high + "]");
    }

    /** As in "a, b and c". Names that hold commas are set apart by semicolons. */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        if (last < 1) {
            return String.join("", names);
        }
        return last > 1 && names.stream().anyMatch(name -> name.contains(", "))
                ? String.join("; ", names.subList(0, last)) + "; and " + names.get(last)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Ten significant digits, for objectives. */
    public static String precise(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return Math.abs(value) > 1e-5 && Math.abs(value) < 1e13 ? rounded.toPlainString() : rounded.toString();
    }

    /** As in "1 row" and "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
