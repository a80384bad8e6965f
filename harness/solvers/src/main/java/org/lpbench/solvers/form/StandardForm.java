package org.lpbench.solvers.form;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;

/**
 * Minimise {@code c'x} with {@code Ax = b} and {@code x >= 0}, where b and c are scaled to a size of about 1.
 *
 * <p>A column is shifted to its bound, and negated if that is an upper one. A free column is the difference of two.
 * Each boxed column gets a bound row {@code x + w = width}; those rows and their columns w come last.
 */
public final class StandardForm {
    private final BoundedForm bounded;
    private final double[] shift;
    private final double[] sign;
    private final int[] free;
    private final int[] boxed;
    private final CscMatrix core;
    private final CscMatrix a;
    private final double[] b;
    private final double[] c;
    private final double primalUnit;
    private final double dualUnit;
    private final double[] scratch;

    public StandardForm(BoundedForm bounded) {
        this.bounded = bounded;
        int n = bounded.columns();
        double[] lower = bounded.lower();
        double[] upper = bounded.upper();
        free = IntStream.range(0, n)
                .filter(j -> Double.isInfinite(lower[j]) && Double.isInfinite(upper[j]))
                .toArray();
        boxed = IntStream.range(0, n)
                .filter(j -> Double.isFinite(upper[j] - lower[j]))
                .toArray();
        sign = IntStream.range(0, n)
                .mapToDouble(j -> Math.abs(upper[j]) < Math.abs(lower[j]) ? -1 : 1)
                .toArray();
        shift = IntStream.range(0, n)
                .mapToDouble(j -> sign[j] < 0 ? upper[j] : Double.isFinite(lower[j]) ? lower[j] : 0)
                .toArray();
        core = columns(false);
        a = boxed.length == 0 ? core : columns(true);
        b = Arrays.copyOf(bounded.b(), a.rows());
        bounded.a().addProduct(-1, shift, b);
        for (int k = 0; k < boxed.length; k++) {
            b[core.rows() + k] = upper[boxed[k]] - lower[boxed[k]];
        }
        c = new double[a.columns()];
        for (int j = 0; j < n; j++) {
            c[j] = sign[j] * bounded.c()[j];
        }
        for (int k = 0; k < free.length; k++) {
            c[n + k] = -c[free[k]];
        }
        primalUnit = normalise(b);
        dualUnit = normalise(c);
        scratch = new double[n];
    }

    /** The standard form of a program, equilibrated. */
    public static StandardForm of(Program program) {
        return new StandardForm(new BoundedForm(program, Scaling.equilibrate(program.a())));
    }

    public static StandardForm unscaled(Program program) {
        return new StandardForm(new BoundedForm(program, Scaling.none(program.a())));
    }

    /** What 1 in x stands for before the normalisation of b. */
    public double primalUnit() {
        return primalUnit;
    }

    /** The {@code c'x} of this form at which the program's objective has the given value. */
    public double objectiveFor(Program program, double value) {
        double[] origin = new double[program.columns()];
        restorePoint(new double[columns()], 1, origin);
        return (value - program.constant() - Vectors.dot(program.c(), origin)) / (primalUnit * dualUnit);
    }

    /** A point of the program in this form's variables. */
    public double[] embed(double[] programX) {
        double[] inner = bounded.embed(programX);
        double[] x = new double[columns()];
        for (int j = 0; j < inner.length; j++) {
            x[j] = sign[j] * (inner[j] - shift[j]) / primalUnit;
        }
        for (int k = 0; k < free.length; k++) {
            x[inner.length + k] = 1 + Math.abs(x[free[k]]);
            x[free[k]] += x[inner.length + k];
        }
        for (int k = 0; k < boxed.length; k++) {
            x[core.columns() + k] = b[core.rows() + k] - x[boxed[k]];
        }
        return x;
    }

    public CscMatrix a() {
        return a;
    }

    public double[] b() {
        return b;
    }

    public double[] c() {
        return c;
    }

    public int rows() {
        return a.rows();
    }

    public int columns() {
        return a.columns();
    }

    /** A without the bound rows and their columns. */
    public CscMatrix core() {
        return core;
    }

    /** The column that each bound row limits. */
    public int[] boxed() {
        return boxed;
    }

    /** Takes {@code x / divisor} back to the program's variables. */
    public void restorePoint(double[] x, double divisor, double[] programX) {
        merge(x, primalUnit / divisor);
        Vectors.add(1, shift, scratch);
        bounded.restorePoint(scratch, programX);
    }

    public void restoreDirection(double[] dx, double[] programDx) {
        merge(dx, 1);
        bounded.restoreDirection(scratch, programDx);
    }

    /** Takes {@code y / divisor} back to the program's rows. */
    public void restoreDuals(double[] y, double divisor, double[] programY) {
        bounded.restoreDuals(y, dualUnit / divisor, programY);
    }

    private void merge(double[] x, double factor) {
        for (int j = 0; j < scratch.length; j++) {
            scratch[j] = sign[j] * x[j];
        }
        for (int k = 0; k < free.length; k++) {
            scratch[free[k]] -= x[scratch.length + k];
        }
        Vectors.scale(factor, scratch);
    }

    private CscMatrix columns(boolean withBoundRows) {
        int m = bounded.rows();
        int boundRows = withBoundRows ? boxed.length : 0;
        CscBuilder columns = new CscBuilder(bounded.a().nonzeros() + 2 * boundRows);
        int nextBox = 0;
        for (int j = 0; j < bounded.columns(); j++) {
            columns.addColumn(bounded.a(), j, sign[j]);
            if (nextBox < boundRows && boxed[nextBox] == j) {
                columns.add(m + nextBox++, 1);
            }
            columns.endColumn();
        }
        for (int j : free) {
            columns.addColumn(bounded.a(), j, -1);
            columns.endColumn();
        }
        for (int k = 0; k < boundRows; k++) {
            columns.add(m + k, 1);
            columns.endColumn();
        }
        return columns.build(m + boundRows);
    }

    /** Divides by about the root mean square, and returns the divisor. */
    private static double normalise(double[] vector) {
        double size = Vectors.norm(vector) / Math.sqrt(vector.length);
        double unit = size > 0 ? Scaling.powerOfTwo(size) : 1;
        Vectors.scale(1 / unit, vector);
        return unit;
    }
}
