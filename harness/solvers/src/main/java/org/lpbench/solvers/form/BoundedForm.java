package org.lpbench.solvers.form;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lpbench.linalg.CscBuilder;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;

/**
 * Minimise {@code c'x + x'Qx / 2 + constant} with {@code Ax = b} and {@code lower <= x <= upper}, scaled. Fixed columns are substituted,
 * and each inequality has a slack column after the program's own.
 */
public final class BoundedForm {
    private final Program program;
    private final Scaling scaling;
    /** The program's column behind each of this form's first columns. */
    private final int[] origin;

    private final int[] inequalities;
    private final CscMatrix a;
    private final CscMatrix q;
    private final double constant;
    private final double[] b;
    private final double[] c;
    private final double[] lower;
    private final double[] upper;

    public BoundedForm(Program program, Scaling scaling) {
        this.program = program;
        this.scaling = scaling;
        int m = program.rows();
        origin = IntStream.range(0, program.columns())
                .filter(j -> program.lower()[j] < program.upper()[j])
                .toArray();
        inequalities = IntStream.range(0, m)
                .filter(i -> program.rowLower()[i] < program.rowUpper()[i])
                .toArray();
        int n = origin.length + inequalities.length;
        b = new double[m];
        c = new double[n];
        lower = new double[n];
        upper = new double[n];
        CscBuilder columns = new CscBuilder(program.a().nonzeros() + inequalities.length);
        for (int j : origin) {
            addOwnColumn(j, columns);
        }
        System.arraycopy(program.rowLower(), 0, b, 0, m);
        for (int i : inequalities) {
            addSlack(i, columns);
        }
        a = columns.build(m);
        q = program.q().principal(origin, scaling.column(), n);
        Vectors.scale(scaling.objective(), q.value());
        constant = scaling.objective()
                * (program.constant() + (origin.length < program.columns() ? substituteFixed() : 0));
        Arrays.setAll(b, i -> b[i] * scaling.row()[i]);
    }

    public CscMatrix a() {
        return a;
    }

    public CscMatrix q() {
        return q;
    }

    public double constant() {
        return constant;
    }

    /** What 1 in the program's objective is in this form's. */
    public double objectiveUnit() {
        return scaling.objective();
    }

    public double[] b() {
        return b;
    }

    public double[] c() {
        return c;
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    public int rows() {
        return a.rows();
    }

    public int columns() {
        return a.columns();
    }

    /** This form's column for one of the program's, or -1 if that is fixed. */
    public int columnOf(int programColumn) {
        return Math.max(-1, Arrays.binarySearch(origin, programColumn));
    }

    /** A row's slack column, or -1 for an equation. */
    public int slackOf(int row) {
        int place = Arrays.binarySearch(inequalities, row);
        return place < 0 ? -1 : origin.length + place;
    }

    /** A point of the program in this form's variables, with its slacks. */
    public double[] embed(double[] programX) {
        double[] x = new double[columns()];
        for (int k = 0; k < origin.length; k++) {
            x[k] = programX[origin[k]] / scaling.column()[origin[k]];
        }
        double[] residual = b.clone();
        a.addProduct(-1, x, residual);
        for (int j = origin.length; j < x.length; j++) {
            x[j] = residual[a.index()[a.start()[j]]] / a.value()[a.start()[j]];
        }
        return x;
    }

    /** Takes a point back to the program's variables. */
    public void restorePoint(double[] x, double[] programX) {
        Vectors.copy(program.lower(), programX);
        unscale(x, programX);
    }

    /** Takes a direction back to the program's variables. */
    public void restoreDirection(double[] dx, double[] programDx) {
        Arrays.fill(programDx, 0);
        unscale(dx, programDx);
    }

    /** Takes the leading row multipliers, times a factor, back to the program's rows. */
    public void restoreDuals(double[] y, double factor, double[] programY) {
        double[] row = scaling.row();
        for (int i = 0; i < programY.length; i++) {
            programY[i] = y[i] * factor * row[i] / scaling.objective();
        }
    }

    private void unscale(double[] x, double[] programX) {
        double[] column = scaling.column();
        for (int k = 0; k < origin.length; k++) {
            programX[origin[k]] = x[k] * column[origin[k]];
        }
    }

    private void addOwnColumn(int j, CscBuilder columns) {
        CscMatrix source = program.a();
        double factor = scaling.column()[j];
        for (int k = source.start()[j]; k < source.start()[j + 1]; k++) {
            columns.add(source.index()[k], source.value()[k] * factor * scaling.row()[source.index()[k]]);
        }
        int column = columns.endColumn();
        c[column] = program.c()[j] * factor * scaling.objective();
        lower[column] = program.lower()[j] / factor;
        upper[column] = program.upper()[j] / factor;
    }

    /** The slack is measured from the row's smaller bound, so that a huge one does not enter b. */
    private void addSlack(int i, CscBuilder columns) {
        double low = program.rowLower()[i];
        double high = program.rowUpper()[i];
        boolean fromBelow = Math.abs(low) < Math.abs(high);
        boolean unbounded = Double.isInfinite(low) && Double.isInfinite(high);
        columns.add(i, fromBelow ? -1 : 1);
        int column = columns.endColumn();
        b[i] = unbounded ? 0 : fromBelow ? low : high;
        lower[column] = unbounded ? NEGATIVE_INFINITY : 0;
        upper[column] = (high - low) * scaling.row()[i];
    }

    /** Moves the fixed columns into b and c, and returns their own part of the objective. */
    private double substituteFixed() {
        double[] fixed = program.lower().clone();
        for (int j : origin) {
            fixed[j] = 0;
        }
        program.a().addProduct(-1, fixed, b);
        double[] slope = new double[fixed.length];
        program.q().addProduct(1, fixed, slope);
        for (int k = 0; k < origin.length; k++) {
            c[k] += slope[origin[k]] * scaling.column()[origin[k]] * scaling.objective();
        }
        return Vectors.dot(program.c(), fixed) + Vectors.dot(slope, fixed) / 2;
    }
}
