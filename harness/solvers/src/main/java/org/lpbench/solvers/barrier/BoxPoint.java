package org.lpbench.solvers.barrier;

import java.util.stream.IntStream;
import org.lpbench.linalg.Vectors;

/** A point in a box. Its distances to the bounds are stored apart, because x alone loses them near a bound. */
public final class BoxPoint {
    private final BoxedProgram box;
    private final double[] x;
    private final double[] below;
    private final double[] above;

    /** The centre. */
    public BoxPoint(BoxedProgram box) {
        this.box = box;
        x = IntStream.range(0, box.c().length)
                .mapToDouble(j -> (box.lower(j) + box.upper(j)) / 2)
                .toArray();
        below = IntStream.range(0, x.length).mapToDouble(j -> box.width(j) / 2).toArray();
        above = below.clone();
    }

    public double[] x() {
        return x;
    }

    public double below(int j) {
        return below[j];
    }

    public double above(int j) {
        return above[j];
    }

    public void move(double step, double[] direction) {
        Vectors.add(step, direction, x);
        Vectors.add(step, direction, below);
        Vectors.add(-step, direction, above);
    }

    /** Recomputes two of the three numbers from the smallest, which has the least rounding error. */
    public void reconcile() {
        for (int j = 0; j < x.length; j++) {
            if (Math.min(below[j], above[j]) <= Math.abs(x[j])) {
                x[j] = below[j] <= above[j] ? box.lower(j) + below[j] : box.upper(j) - above[j];
            }
            below[j] = below[j] <= Math.min(above[j], Math.abs(x[j]))
                    ? below[j]
                    : Math.max(below[j] / 2, x[j] - box.lower(j));
            above[j] = above[j] <= Math.min(below[j], Math.abs(x[j]))
                    ? above[j]
                    : Math.max(above[j] / 2, box.upper(j) - x[j]);
        }
    }

    /** Writes {@code b - Ax}. */
    public void residual(double[] residual) {
        Vectors.copy(box.b(), residual);
        box.a().addProduct(-1, x, residual);
    }
}
