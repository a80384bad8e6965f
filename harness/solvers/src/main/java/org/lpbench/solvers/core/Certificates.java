package org.lpbench.solvers.core;

import java.util.Arrays;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.form.Program;

/**
 * Tests rays against a program. An inexact ray only shows that any solution must be huge, so it is accepted when
 * that size is many orders of magnitude beyond the data.
 */
public final class Certificates {
    private static final double TOLERANCE = 1e-7;
    private static final double ROUNDING = 2e-15;
    private static final double LEAST_MARGIN = 1e-13;

    private final Program program;
    private final double largestBound;
    private final double leastCoefficient;
    private final double[] activity;
    private final double[] rowTerms;
    private final double[] rowLargest;

    public Certificates(Program program) {
        this(program, false);
    }

    /** In a tangent program a small coefficient is a slope near a minimum, and says nothing of its column's scale. */
    Certificates(Program program, boolean tangent) {
        leastCoefficient = tangent ? 1 : Double.MIN_NORMAL;
        this.program = program;
        largestBound = program.largestBound();
        activity = new double[program.rows()];
        rowTerms = new double[program.rows()];
        rowLargest = new double[program.rows()];
    }

    /** Whether y, after its wrongly signed entries are zeroed in place, is a Farkas certificate. */
    public boolean provesInfeasible(double[] y) {
        double margin = 0;
        double marginTerms = 0;
        for (int i = 0; i < y.length; i++) {
            double bound = y[i] > 0 ? program.rowLower()[i] : program.rowUpper()[i];
            if (Double.isInfinite(bound)) {
                y[i] = 0;
                continue;
            }
            margin += y[i] * bound;
            marginTerms += Math.abs(y[i] * bound);
        }
        CscMatrix a = program.a();
        double violation = 0;
        for (int j = 0; j < program.columns(); j++) {
            double z = 0;
            double terms = 0;
            double largest = leastCoefficient;
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                z -= a.value()[k] * y[a.index()[k]];
                terms += Math.abs(a.value()[k] * y[a.index()[k]]);
                largest = Math.max(largest, Math.abs(a.value()[k]));
            }
            double bound = z > 0 ? program.lower()[j] : program.upper()[j];
            if (Double.isInfinite(bound)) {
                violation += excess(Math.abs(z), terms, largest);
            } else {
                margin += z * bound;
                marginTerms += Math.abs(z * bound);
            }
        }
        return margin > LEAST_MARGIN * marginTerms && violation * (1 + largestBound) <= TOLERANCE * margin;
    }

    /** Whether d, after the entries that meet a bound are zeroed in place, is a direction of unbounded descent. */
    public boolean provesDescent(double[] d) {
        double descent = 0;
        double descentTerms = 0;
        for (int j = 0; j < d.length; j++) {
            if (Double.isFinite(d[j] > 0 ? program.upper()[j] : program.lower()[j])) {
                d[j] = 0;
            }
            descent -= program.c()[j] * d[j];
            descentTerms += Math.abs(program.c()[j] * d[j]);
        }
        return descent > TOLERANCE * descentTerms
                && (rowViolation(d) + curvature(d)) * (1 + Vectors.maxAbs(program.c())) <= TOLERANCE * descent;
    }

    /** The objective falls for ever only where Q is flat. */
    private double curvature(double[] d) {
        CscMatrix q = program.q();
        double sum = 0;
        for (int j = 0; j < d.length; j++) {
            double largest = Double.MIN_NORMAL;
            for (int k = q.start()[j]; k < q.start()[j + 1]; k++) {
                largest = Math.max(largest, Math.abs(q.value()[k]));
            }
            sum += excess(Math.abs(q.dot(j, d)), 0, largest);
        }
        return sum;
    }

    private double rowViolation(double[] d) {
        CscMatrix a = program.a();
        Arrays.fill(activity, 0);
        Arrays.fill(rowTerms, 0);
        Arrays.fill(rowLargest, Double.MIN_NORMAL);
        for (int j = 0; j < d.length; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                int i = a.index()[k];
                activity[i] += a.value()[k] * d[j];
                rowTerms[i] += Math.abs(a.value()[k] * d[j]);
                rowLargest[i] = Math.max(rowLargest[i], Math.abs(a.value()[k]));
            }
        }
        double violation = 0;
        for (int i = 0; i < activity.length; i++) {
            if (Double.isFinite(activity[i] > 0 ? program.rowUpper()[i] : program.rowLower()[i])) {
                violation += excess(Math.abs(activity[i]), rowTerms[i], rowLargest[i]);
            }
        }
        return violation;
    }

    /** A violation beyond rounding, enlarged where small coefficients would make any violation look small. */
    private static double excess(double violation, double terms, double largestCoefficient) {
        return Math.max(0, violation - ROUNDING * terms) / Math.min(1, largestCoefficient);
    }
}
