package org.lpbench.solvers.barrier;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lpbench.linalg.CscMatrix;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.Breakdown;
import org.lpbench.solvers.form.BoundedForm;
import org.lpbench.solvers.form.Program;
import org.lpbench.solvers.form.Scaling;

/**
 * A stand-in for a program, with {@code Ax = b} and finite bounds, whose box has a feasible centre. Infinite bounds
 * become an artificial box. Each row gets two elastic columns of high cost, which take up the centre's residual and
 * give the interior that real programs often lack. While neither is leaned on, the two have the same solutions.
 */
public final class BoxedProgram {
    private static final double FIRST_SIZE = 1e3;
    private static final double GROWTH = 100;
    private static final double LARGEST_SIZE = 2e9;
    /** On the path, a variable this near a bound, as a share of its width, is held there by the objective. */
    private static final double LEANING = 1e-7;

    private final BoundedForm form;
    private final double reach;
    private final double penalty;
    private final CscMatrix a;
    private final double[] c;
    private final double[] lower;
    private final double[] upper;

    private BoxedProgram(BoundedForm form, CscMatrix a, double reach, double penalty) {
        this.form = form;
        this.a = a;
        this.reach = reach;
        this.penalty = penalty;
        int n = form.columns();
        int m = form.rows();
        c = Arrays.copyOf(form.c(), a.columns());
        lower = Arrays.copyOf(form.lower(), a.columns());
        upper = Arrays.copyOf(form.upper(), a.columns());
        Arrays.fill(c, n, c.length, penalty * (Vectors.maxAbs(c) > 0 ? Vectors.maxAbs(c) : 1));
        double radius = reach * typicalSize(form);
        double[] residual = form.b().clone();
        double[] centre = new double[n];
        for (int j = 0; j < n; j++) {
            double anchor = Math.min(Math.max(0, lower[j]), upper[j]);
            lower[j] = Math.max(lower[j], anchor - radius);
            upper[j] = Math.min(upper[j], anchor + radius);
            centre[j] = (lower[j] + upper[j]) / 2;
        }
        form.a().addProduct(-1, centre, residual);
        for (int i = 0; i < m; i++) {
            upper[n + i] = 2 * (Math.max(0, residual[i]) + radius / reach);
            upper[n + m + i] = 2 * (Math.max(0, -residual[i]) + radius / reach);
        }
    }

    public static BoxedProgram of(Program program) {
        BoundedForm form = new BoundedForm(program, Scaling.equilibrate(program.a()));
        return new BoxedProgram(form, form.a().withIdentity(1).withIdentity(-1), FIRST_SIZE, FIRST_SIZE);
    }

    public CscMatrix a() {
        return a;
    }

    public double[] b() {
        return form.b();
    }

    public double[] c() {
        return c;
    }

    public double lower(int j) {
        return lower[j];
    }

    public double upper(int j) {
        return upper[j];
    }

    public double width(int j) {
        return upper[j] - lower[j];
    }

    /** {@code ||Wc||}, with W the widths: how far the objective pulls from the centre when mu is 1. */
    public double pull() {
        return Math.max(
                1e-9,
                Math.sqrt(IntStream.range(0, c.length)
                        .mapToDouble(j -> Math.pow(c[j] * width(j), 2))
                        .sum()));
    }

    /** The same with a wider box or a higher penalty, if a centred point leans on either. */
    public Optional<BoxedProgram> widened(BoxPoint point) {
        boolean onBox = false;
        double elastic = 0;
        double nearest = POSITIVE_INFINITY;
        for (int j = 0; j < form.columns(); j++) {
            onBox |= (lower[j] > form.lower()[j] && point.below(j) < LEANING * width(j))
                    || (upper[j] < form.upper()[j] && point.above(j) < LEANING * width(j));
        }
        // An elastic column that is not needed stays near mu over its cost, as the least of them always is.
        for (int j = form.columns(); j < c.length; j++) {
            elastic = Math.max(elastic, point.below(j));
            nearest = Math.min(nearest, point.below(j));
        }
        boolean onPenalty = LEANING * elastic > nearest;
        if (!onBox && !onPenalty) {
            return Optional.empty();
        }
        if (Math.max(onBox ? reach : 0, onPenalty ? penalty : 0) * GROWTH > LARGEST_SIZE) {
            throw new Breakdown("the answer still leans on the widest artificial " + (onPenalty ? "penalty" : "box"));
        }
        return Optional.of(
                new BoxedProgram(form, a, onBox ? GROWTH * reach : reach, onPenalty ? GROWTH * penalty : penalty));
    }

    public void restore(BoxPoint point, double[] y, double[] programX, double[] programY) {
        form.restorePoint(point.x(), programX);
        form.restoreDuals(y, 1, programY);
    }

    /** A point far out on the box, or multipliers at the penalty, are nearly rays. */
    public boolean suggestRays(BoxPoint point, double[] y, double[] direction, double[] multipliers) {
        form.restoreDirection(point.x(), direction);
        form.restoreDuals(y, 1, multipliers);
        return true;
    }

    /** The size that the right-hand sides and the bounds suggest for a solution. */
    private static double typicalSize(BoundedForm form) {
        double[] bounds = DoubleStream.concat(DoubleStream.of(form.lower()), DoubleStream.of(form.upper()))
                .map(Math::abs)
                .filter(bound -> bound > 0 && Double.isFinite(bound))
                .sorted()
                .toArray();
        double size = Math.max(Vectors.maxAbs(form.b()), bounds.length == 0 ? 0 : bounds[bounds.length / 2]);
        return size > 0 ? size : 1;
    }
}
