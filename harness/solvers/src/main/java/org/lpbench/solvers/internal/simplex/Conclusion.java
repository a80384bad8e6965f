package org.lpbench.solvers.internal.simplex;

import static org.lpbench.solvers.core.internal.Acceptance.ACCEPTABLE;
import static org.lpbench.solvers.core.internal.Acceptance.ACCURATE;
import static org.lpbench.solvers.core.internal.Acceptance.ROUNDED_DATA;
import static org.lpbench.solvers.core.internal.Acceptance.UNDETERMINED;
import static org.lpbench.solvers.core.internal.Acceptance.UNTRUSTWORTHY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.core.Accuracy;
import org.lpbench.solvers.core.Certificates;
import org.lpbench.solvers.form.Program;

/**
 * Finishes a solve on the unreduced program, and alone decides its status. An outcome becomes a claim only when it
 * holds on the program's own numbers. Until then the pivots go on, with stricter tolerances.
 *
 * <p>A slope below the tolerance, down to 1e-9 of the costs, still counts as unbounded. A warm start that ends in a
 * numerical error, or at a ray whose margin is below the tolerance, is started again from no basis.
 */
final class Conclusion {

    /** A strict pivot costs a factorisation, so few are spent on an answer that is already acceptable. */
    private static final int OPTIONAL_PIVOTS = 40;

    private final Program program;
    private final Simplex simplex;
    private final Tableau tableau;
    private final Accuracy accuracy;
    private final Relaxation relaxation;
    private @Nullable Answer optimum;
    /** A ray that proves the program infeasible in exact terms, but by less than the tolerance. */
    private double @Nullable [] narrowRay;

    private double sensitivity;
    private boolean settled;
    private boolean lastResort;
    private double objective = Double.NaN;
    private double bestError = Double.POSITIVE_INFINITY;

    Conclusion(Program program, Simplex simplex) {
        this.program = program;
        this.simplex = simplex;
        tableau = simplex.tableau();
        accuracy = new Accuracy(program);
        relaxation = new Relaxation(program, tableau);
    }

    /** The answer for the program as it is minimised, with a basis whatever its status. */
    Answer reach(Algorithm algorithm) {
        for (Tolerances tolerances : List.of(Tolerances.POLISH, Tolerances.STRICT, Tolerances.STRICTEST)) {
            tableau.use(tolerances);
            // On an ill-conditioned program a tiny reduced cost can lead a long way, so small residuals are not enough.
            if (settled && tableau.isDualFeasible()) {
                continue;
            }
            if (optimum != null) {
                tableau.budget.allowOnly(OPTIONAL_PIVOTS);
            }
            Optional<Answer> proof = solve(algorithm);
            if (proof.isPresent()) {
                return proof.get().withBasis(Bases.of(tableau));
            }
            if (tableau.budget.isSpent()) {
                break;
            }
        }
        if (narrowRay != null && (optimum == null ? !tableau.budget.isAtLimit() : sensitivity > UNDETERMINED)) {
            lastResort = true;
            return Answer.of(Status.INFEASIBLE)
                    .withRay(narrowRay)
                    .withBasis(Bases.of(tableau))
                    .withMessage("infeasible by less than the tolerance, within which the optimum is not determined");
        }
        return optimum != null ? optimum : failure().withBasis(Bases.of(tableau));
    }

    /** Whether the answer rests on a ray with a margin below the tolerance, for want of a usable vertex. */
    boolean isLastResort() {
        return lastResort;
    }

    /** Pivots at the current tolerances. It returns a proof that there is no optimum, or takes note of an optimum. */
    private Optional<Answer> solve(Algorithm algorithm) {
        Outcome outcome = simplex.solve(algorithm);
        while (outcome == Outcome.INFEASIBLE) {
            double[] ray = simplex.farkasRay();
            if (optimum == null && new Certificates(program).provesInfeasible(ray)) {
                return Optional.of(Answer.of(Status.INFEASIBLE).withRay(ray));
            }
            boolean narrow = new Certificates(program).provesNotExactlyFeasible(ray);
            narrowRay = narrow ? ray : narrowRay;
            // A ray that fails for its leftovers may only show that a small pivot was passed over.
            boolean mayRelax = narrow || tableau.tolerances() == Tolerances.STRICTEST;
            if (!mayRelax || !(relaxation.tolerateViolations() || relaxation.widenRows())) {
                break;
            }
            outcome = simplex.solve(Algorithm.DUAL);
        }
        if (outcome == Outcome.UNBOUNDED) {
            double[] ray = simplex.descentRay();
            boolean clear = new Certificates(program).provesDescent(ray);
            ray = clear ? ray : simplex.descentRay();
            if (clear || new Certificates(program).provesSlightDescent(ray)) {
                return Optional.of(Answer.of(Status.UNBOUNDED)
                        .withPoint(feasiblePoint(), null)
                        .withRay(ray)
                        .withMessage(clear ? "" : "unbounded, but with a slope below the tolerance"));
            }
        }
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.STALLED) {
            offerOptimum();
        } else {
            simplex.evaluate();
        }
        return Optional.empty();
    }

    /** The last vertex was feasible only for perturbed bounds, so the true ones are met again with no objective. */
    private double[] feasiblePoint() {
        Arrays.fill(tableau.form.cost(), 0);
        simplex.solve(Algorithm.DUAL);
        double[] x = simplex.x();
        program.clamp(x);
        return x;
    }

    /** A later vertex was found with stricter tolerances, so it wins unless it is clearly less accurate. */
    private void offerOptimum() {
        double[] x = simplex.x();
        double[] y = simplex.y();
        accuracy.measure(x, y);
        if (accuracy.roundingSensitivity() > ROUNDED_DATA && accuracy.roundingSensitivity() <= UNTRUSTWORTHY) {
            x = simplex.x();
            DecimalData.correct(program, tableau, x);
            accuracy.measure(x, y);
        }
        // A clearly better feasible point refutes the earlier optimum, even if it cannot be confirmed itself.
        boolean refutes = accuracy.primalResidual() <= ACCURATE
                && accuracy.objective() < objective - ACCEPTABLE * Math.max(1, Math.abs(objective));
        double rounding = accuracy.roundingSensitivity();
        double error = rounding <= UNTRUSTWORTHY ? accuracy.vertexError() : accuracy.error();
        if (refutes || error <= Math.max(bestError, ACCURATE)) {
            bestError = error;
            settled = accuracy.error() <= ACCURATE;
            objective = accuracy.objective();
            sensitivity = ACCEPTABLE
                    * Vectors.compensatedSum(Arrays.stream(y).map(Math::abs))
                    / Math.max(1, Math.abs(objective));
            String caveat = rounding <= ACCEPTABLE
                    ? ""
                    : String.format(Locale.ROOT, "the last digits of the data decide %.0e of the objective", rounding);
            optimum = bestError <= ACCEPTABLE
                    ? Answer.optimal(x, y).withBasis(Bases.of(tableau)).withMessage(caveat)
                    : null;
        }
    }

    private Answer failure() {
        if (tableau.budget.isAtLimit()) {
            return Answer.of(tableau.budget.isOutOfPivots() ? Status.ITERATION_LIMIT : Status.TIME_LIMIT);
        }
        return Answer.of(Status.NUMERICAL_ERROR)
                .withMessage(
                        Double.isFinite(bestError)
                                ? String.format(Locale.ROOT, "the best vertex had an accuracy of %.1e", bestError)
                                : "the pivots ended at a ray that is not a proof");
    }
}
