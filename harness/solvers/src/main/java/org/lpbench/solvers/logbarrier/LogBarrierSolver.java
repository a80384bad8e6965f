package org.lpbench.solvers.logbarrier;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.lpbench.api.Option;
import org.lpbench.api.Options;
import org.lpbench.problems.io.Numbers;
import org.lpbench.solvers.barrier.BarrierPath;
import org.lpbench.solvers.barrier.BarrierTheory;
import org.lpbench.solvers.core.IterativeSolver;

/** The solver {@code log-barrier}. */
public final class LogBarrierSolver extends IterativeSolver {
    static final Option LIPSCHITZ = new Option(
            "M",
            "0",
            "the Hessians' relative Lipschitz constant; 0 suits linear and quadratic functions",
            "a number from 0",
            text -> Numbers.parse(text) >= 0 && Double.isFinite(Numbers.parse(text)));
    static final Option THETA = Option.number("theta", 0.5, 0, 1, "the share by which mu is reduced");
    static final Option NU = Option.number(
                    "nu", 1, 0, POSITIVE_INFINITY, "reduce by nu / sqrt(n) instead, where that is less")
            .optional();

    private record Theory(Options options) implements BarrierTheory {
        @Override
        public double centred() {
            return 1 / (8 * curvature());
        }

        @Override
        public double theta(int n) {
            return Math.min(options.number(THETA), options.isSet(NU) ? options.number(NU) / Math.sqrt(n) : 1);
        }

        /** What centring has to gain after a reduction, over the least gain of a step. */
        @Override
        public double innerBound(int n, double theta) {
            return (1 + theta / (1 - theta) * (theta * n + Math.sqrt(n))) * 140 * curvature() * curvature();
        }

        private double curvature() {
            return 1 + 2 * options.number(LIPSCHITZ);
        }
    }

    public LogBarrierSolver() {
        super(
                "log-barrier",
                "The classical logarithmic barrier method; it solves an LP as its dual",
                10_000_000,
                List.of(LIPSCHITZ, THETA, NU),
                (program, context) ->
                        new BarrierPath(DualCentering.start(program, context), new Theory(context.options())));
    }
}
