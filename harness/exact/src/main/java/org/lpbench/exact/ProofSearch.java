package org.lpbench.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Answer;
import org.lpbench.api.Basis;
import org.lpbench.api.BasisStatus;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.verifier.exact.ExactModel;
import org.lpbench.verifier.exact.Proof;
import org.lpbench.verifier.exact.RationalVector;

/**
 * Finds a proof by the cheapest means that works: a floating-point basis as it is, then iterative refinement, and last
 * exact pivots. The floating-point solver only gives hints. If they are wrong or missing, the search is slower.
 *
 * <p>Where the solver finds no optimum, the same means solve two models that always have one. The first minimises the
 * rows' total violation, and the second finds the best direction in a unit box. Their exact solutions are the rays.
 */
final class ProofSearch {
    /** A round gains about as many digits as the solver's tolerance has. One that still fails after these is stuck. */
    private static final int MOST_ROUNDS = 30;

    /** The work for each number of a model, before anything is solved. */
    static final double READING = 10 * Budget.OPERATION;

    private final FloatingPointSolvers solvers;
    private final Budget budget;
    private int refinements;
    private long pivots;

    ProofSearch(FloatingPointSolvers solvers, Budget budget) {
        this.solvers = solvers;
        this.budget = budget;
    }

    int refinements() {
        return refinements;
    }

    long pivots() {
        return pivots;
    }

    Proof prove(ExactModel model) {
        if (model.anyBoundsCross()) {
            List<BigInteger> zeros = Collections.nCopies(model.problem().rows(), BigInteger.ZERO);
            return new Proof.Infeasible(new RationalVector(zeros, BigInteger.ONE), null);
        }
        return prove(model, false);
    }

    private Proof prove(ExactModel model, boolean knownToHaveOptimum) {
        boolean hasOptimum = knownToHaveOptimum;
        Answer answer = solvers.solve(model.problem(), budget);
        List<BasisStatus> statuses = statuses(model.problem(), answer.basis());
        Set<List<BasisStatus>> tried = new HashSet<>();
        Refinement refinement = new Refinement();
        while (true) {
            if (!hasOptimum && answer.status().isClaim() && answer.status() != Status.OPTIMAL) {
                Optional<Proof> ray = proveNoOptimum(model.problem());
                if (ray.isPresent()) {
                    return ray.get();
                }
                hasOptimum = true;
            }
            Vertex vertex = Vertex.near(model, statuses, budget);
            if (vertex.isOptimal()) {
                return vertex.asProof();
            }
            boolean stuck = !tried.isEmpty()
                    && (answer.status() == Status.TIME_LIMIT || answer.status() == Status.ITERATION_LIMIT);
            if (stuck || solvers.warm() == null || tried.size() == MOST_ROUNDS || !tried.add(vertex.statuses())) {
                return new ExactSimplex(vertex, this::countPivot).solve();
            }
            refinements++;
            answer = solvers.restart(refinement.magnify(vertex), Refinement.start(vertex), budget);
            statuses = answer.basis() == null ? vertex.statuses() : Refinement.statuses(answer.basis());
        }
    }

    /** A rounded ray is seldom exact, so rays are taken from the exact optima of models that always have one. */
    private Optional<Proof> proveNoOptimum(Problem problem) {
        Proof.Optimal nearest = optimum(AuxiliaryModels.leastViolation(problem));
        RationalVector point = new RationalVector(
                nearest.point().numerators().subList(0, problem.columns()),
                nearest.point().denominator());
        if (nearest.objective().numerator().signum() > 0) {
            return Optional.of(new Proof.Infeasible(nearest.multipliers(), point));
        }
        Proof.Optimal direction = optimum(AuxiliaryModels.bestDirection(problem));
        return direction.objective().numerator().signum() < 0
                ? Optional.of(new Proof.Unbounded(point, direction.point()))
                : Optional.empty();
    }

    private Proof.Optimal optimum(Problem auxiliary) {
        return (Proof.Optimal) prove(read(auxiliary), true);
    }

    /** A model's exact numbers. The charge also covers the set-up of a floating-point solve. */
    ExactModel read(Problem problem) {
        budget.charge(READING * Budget.size(problem));
        return new ExactModel(problem);
    }

    /** The statuses of a basis, or of the slack basis if there is none. */
    private static List<BasisStatus> statuses(Problem problem, @Nullable Basis basis) {
        Basis whole = basis == null ? new Basis(List.of(), List.of()).extendedTo(problem) : basis;
        List<BasisStatus> statuses = new ArrayList<>(whole.columns());
        statuses.addAll(whole.rows());
        return statuses;
    }

    private void countPivot() {
        budget.remaining();
        pivots++;
    }
}
