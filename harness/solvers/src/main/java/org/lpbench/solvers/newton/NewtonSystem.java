package org.lpbench.solvers.newton;

/**
 * Solves, for a {@link NewtonMatrix} and a changing nonnegative diagonal H,
 *
 * <pre>
 *   -(H + Q) dx + A'dy = f
 *          A dx        = g
 * </pre>
 *
 * A back end is set up by its constructor. After that it allocates nothing.
 */
public interface NewtonSystem {
    /** Takes a new diagonal. The array must stay unchanged until the next update. */
    void update(double[] h);

    /** Solves for one right-hand side, which is left as it is. */
    void solve(double[] f, double[] g, double[] dx, double[] dy);
}
