package org.lpbench.solvers.core;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;
import org.lpbench.linalg.Vectors;
import org.lpbench.solvers.form.Program;

/** What has been established about a program so far: the best estimate, a feasible point, and checked rays. */
final class Findings {
    private static final double FEASIBLE = 1e-9;

    private final boolean smooth;
    /** With smooth terms, the point whose tangents a Farkas certificate refers to. */
    private final double[] latestX;

    private final Accuracy accuracy;
    private final Certificates certificates;
    private final double[] bestX;
    private final double[] bestY;
    private final double[] feasibleX;
    private final double[] descent;
    private final double[] farkas;
    private double bestError = POSITIVE_INFINITY;
    private boolean feasible;
    private boolean hasDescent;
    private boolean infeasible;

    Findings(Program program) {
        smooth = !program.functions().isEmpty();
        latestX = new double[smooth ? program.columns() : 0];
        accuracy = new Accuracy(program);
        certificates = new Certificates(program);
        bestX = new double[program.columns()];
        bestY = new double[program.rows()];
        feasibleX = new double[program.columns()];
        descent = new double[program.columns()];
        farkas = new double[program.rows()];
    }

    Accuracy accuracy() {
        return accuracy;
    }

    double bestError() {
        return bestError;
    }

    boolean hasFeasiblePoint() {
        return feasible;
    }

    boolean hasDescent() {
        return hasDescent;
    }

    boolean isInfeasible() {
        return infeasible;
    }

    /** Takes note of a pair that {@link #accuracy()} has just measured. */
    void offerEstimate(double[] x, double[] y) {
        Vectors.copy(x, latestX);
        if (accuracy.error() < bestError) {
            bestError = accuracy.error();
            Vectors.copy(x, bestX);
            Vectors.copy(y, bestY);
        }
        if (!hasFeasiblePoint()) {
            keepIfFeasible(x);
        }
    }

    /** Takes an auxiliary program's point, whose first columns are the program's. */
    boolean offerFeasiblePoint(double[] x, double[] y) {
        Vectors.copy(x, feasibleX);
        accuracy.measure(feasibleX, y);
        keepIfFeasible(feasibleX);
        return hasFeasiblePoint();
    }

    boolean offerFarkas(double[] y) {
        Vectors.copy(y, farkas);
        infeasible = (smooth ? new Certificates(accuracy.measuredOn(), true) : certificates).provesInfeasible(farkas);
        return infeasible;
    }

    boolean offerDescent(double[] direction) {
        Vectors.copy(direction, descent);
        hasDescent = !smooth && certificates.provesDescent(descent);
        return hasDescent;
    }

    Answer optimum(double sense) {
        double[] y = bestY.clone();
        Vectors.scale(sense, y);
        return Answer.optimal(bestX, y);
    }

    /** The answer that the rays prove, if they prove one. */
    Optional<Answer> proof() {
        if (infeasible) {
            return Optional.of(Answer.of(Status.INFEASIBLE)
                    .withPoint(smooth ? latestX : null, null)
                    .withRay(farkas));
        }
        if (!hasDescent) {
            return Optional.empty();
        }
        return Optional.of((hasFeasiblePoint()
                        ? Answer.of(Status.UNBOUNDED).withPoint(feasibleX, null)
                        : Answer.of(Status.INFEASIBLE_OR_UNBOUNDED))
                .withRay(descent));
    }

    private void keepIfFeasible(double[] x) {
        if (accuracy.primalResidual() <= FEASIBLE && Double.isFinite(accuracy.objective())) {
            Vectors.copy(x, feasibleX);
            feasible = true;
        }
    }
}
