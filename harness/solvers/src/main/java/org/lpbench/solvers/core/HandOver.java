package org.lpbench.solvers.core;

import static java.util.Objects.requireNonNullElse;
import static org.lpbench.solvers.core.internal.Acceptance.ACCEPTABLE;
import static org.lpbench.solvers.core.internal.Acceptance.UNTRUSTWORTHY;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Effort;
import org.lpbench.api.Status;
import org.lpbench.linalg.Capacity;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.form.Program;

/**
 * Decides when a method's crossover takes over a linear program, and keeps its pivots and its time apart.
 *
 * <p>If a crossover that the user did not ask for fails, the method goes on without it. If even the vertex's reduced
 * costs could hide a noticeable share of the objective, the solve ends as a numerical error.
 */
final class HandOver {
    /** While the solve could still end well without it, a crossover gets only this share of the time that is left. */
    private static final double TIME_SHARE = 0.5;
    /** From a point this accurate, pivots are likely to finish sooner than a fresh start would. */
    private static final double NEARLY_OPTIMAL = 1e-2;

    private static final Answer UNDECIDED = Answer.of(Status.NUMERICAL_ERROR)
            .withMessage("the model is too ill-conditioned to tell whether the point found is optimal");

    private final Program program;
    private final Method.Factory factory;
    private final SolveContext context;
    private final Evidence evidence;
    private final boolean available;
    private final boolean required;
    private @Nullable Long pivots;
    private boolean vertexInDoubt;

    HandOver(Program program, Method.Factory factory, SolveContext context, Evidence evidence) {
        this.program = program;
        this.factory = factory;
        this.context = context;
        this.evidence = evidence;
        available =
                program.q().nonzeros() == 0 && program.functions().isEmpty() && factory.mayCrossOver(context.options());
        required = available && factory.mustCrossOver(context.options());
    }

    boolean isAvailable() {
        return available;
    }

    /** Takes an interior optimum to a vertex if the user wants one, or if its own accuracy is in doubt. */
    Answer finish(Answer interior, double tolerance) {
        if (!available || interior.status() != Status.OPTIMAL || interior.basis() != null) {
            return interior;
        }
        if (required) {
            return run(1);
        }
        boolean stalled = evidence.bestError() > tolerance;
        double risk = DualRisk.of(program, evidence.bestX(), evidence.bestY());
        double allowed = Math.max(tolerance, ACCEPTABLE);
        // A sum gathers a few roundings, so one of them gets only a share of what is allowed.
        if (!stalled && risk <= allowed && DualRisk.hiddenByRounding(program, evidence.bestY()) <= allowed / 2) {
            return interior;
        }
        return rescue(stalled ? "stalled" : "could not certify their accuracy", TIME_SHARE)
                .filter(vertex -> vertex.status() != Status.INFEASIBLE)
                .orElseGet(() -> vertexInDoubt || risk > UNTRUSTWORTHY ? UNDECIDED : interior);
    }

    /** After a breakdown, pivots come first unless there are signs that the program has no optimum. */
    Optional<Answer> rescueIfNear() {
        boolean near = evidence.bestError() <= NEARLY_OPTIMAL || evidence.leastViolation() <= ACCEPTABLE;
        return near && evidence.narrowRay() == null && !evidence.hasDescent()
                ? rescue("stalled", required ? 1 : TIME_SHARE)
                : Optional.empty();
    }

    /** When nothing else is left, pivots start from the best point there is. */
    Optional<Answer> rescueAtLast() {
        return rescue("broke down", 1);
    }

    Effort addTo(Effort effort) {
        return pivots == null ? effort : effort.withCrossoverPivots(pivots);
    }

    private Optional<Answer> rescue(String why, double timeShare) {
        if (!available) {
            return Optional.empty();
        }
        Answer answer = run(timeShare);
        String message = "the iterations " + why + ", so crossover finished the solve";
        return answer.status().isClaim()
                ? Optional.of(
                        answer.withMessage(answer.message().isEmpty() ? message : message + "; " + answer.message()))
                : Optional.empty();
    }

    private Answer run(double timeShare) {
        long earlier = requireNonNullElse(pivots, 0L);
        pivots = earlier;
        context.announceWork(Double.POSITIVE_INFINITY);
        Phase previous = context.enter(Phase.CROSSOVER);
        try (SolveContext own = context.subordinate(timeShare)) {
            Answer answer = factory.crossOver(program, evidence.bestX(), evidence.bestY(), own);
            pivots = earlier + requireNonNullElse(answer.effort().iterations(), 0L);
            double[] x = answer.x();
            double[] y = answer.y();
            vertexInDoubt = answer.status() == Status.OPTIMAL
                    && x != null
                    && y != null
                    && DualRisk.of(program, x, y) > UNTRUSTWORTHY;
            if (y != null) {
                Vectors.scale(context.sense(), y);
            }
            return vertexInDoubt ? UNDECIDED : answer;
        } catch (Capacity.ExceededException e) {
            return Answer.of(Status.MEMORY_LIMIT).withMessage(String.valueOf(e.getMessage()));
        } finally {
            context.enter(previous);
        }
    }
}
