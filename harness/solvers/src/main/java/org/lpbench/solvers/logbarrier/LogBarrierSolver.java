package org.lpbench.solvers.logbarrier;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import org.lpbench.api.Option;
import org.lpbench.api.Options;
import org.lpbench.problems.ProblemKind;
import org.lpbench.problems.io.Numbers;
import org.lpbench.solvers.barrier.BarrierPath;
import org.lpbench.solvers.barrier.BarrierTheory;
import org.lpbench.solvers.barrier.BoxedProgram;
import org.lpbench.solvers.barrier.Centering;
import org.lpbench.solvers.barrier.PrimalCentering;
import org.lpbench.solvers.core.IterativeSolver;
import org.lpbench.solvers.core.SolveContext;
import org.lpbench.solvers.form.Program;

/**
 * The solver {@code log-barrier}.
 *
 * <p>It is meant for users, who run it as a {@link org.lpbench.api.Solver}; docs/methods.md gives its mathematics.
 *
 * <p>The text moves a nonlinear objective into a constraint. Here the barrier is minimised over that constraint's
 * variable in closed form, which gives the same path.
 */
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

    static final Option BARRIER = Option.choice(
            "barrier", List.of("logarithmic", "inverse"), "-ln s or 1 / s; only the first has a proven bound");
    static final Option START =
            Option.numbers("start", "a point inside the functions' domains, which need not be feasible");
    static final Option MU = Option.number(
                    "mu", 1, 0, POSITIVE_INFINITY, "the first mu; by default, one that suits the start")
            .optional();

    /** The constants are those of the analysis by den Hertog, Roos and Terlaky (1992). */
    private record Theory(Options options) implements BarrierTheory {
        @Override
        public double centred() {
            return 1 / (8 * lipschitzFactor());
        }

        @Override
        public double theta(int n) {
            return Math.min(options.number(THETA), options.isSet(NU) ? options.number(NU) / Math.sqrt(n) : 1);
        }

        /** What centring has to gain after a reduction, over the least gain of a step. */
        @Override
        public double innerBound(int n, double theta) {
            return options.is(BARRIER, "inverse")
                    ? Double.NaN
                    : (1 + theta / (1 - theta) * (theta * n + Math.sqrt(n)))
                            * 140
                            * lipschitzFactor()
                            * lipschitzFactor();
        }

        private double lipschitzFactor() {
            return 1 + 2 * options.number(LIPSCHITZ);
        }
    }

    public LogBarrierSolver() {
        super(
                "log-barrier",
                "The classical logarithmic barrier method, for any smooth convex program",
                10_000_000,
                List.of(LIPSCHITZ, THETA, NU, BARRIER, START, MU),
                (program, context) -> new BarrierPath(centering(program, context), new Theory(context.options())));
    }

    @Override
    public ProblemKind widestKind() {
        return ProblemKind.SMOOTH;
    }

    /** An LP is solved as its dual, unless an option asks for something that only the primal has. */
    private static Centering centering(Program program, SolveContext context) {
        Options options = context.options();
        ClassicalBarrier barrier =
                ClassicalBarrier.valueOf(options.text(BARRIER).toUpperCase(Locale.ROOT));
        boolean linear = program.q().nonzeros() == 0 && program.functions().isEmpty();
        if (context.isDiagnosing()
                || (linear && barrier == ClassicalBarrier.LOGARITHMIC && !options.isSet(START) && !options.isSet(MU))) {
            return DualCentering.start(program, context);
        }
        return PrimalCentering.start(
                BoxedProgram.of(program, options.isSet(START) ? options.numbers(START) : null),
                barrier,
                options.number(MU),
                context);
    }
}
