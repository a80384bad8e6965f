package org.lpbench.peers.ojalgo;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.GenericSolver;
import org.ojalgo.optimisation.IntermediateSolver;
import org.ojalgo.optimisation.Optimisation;

/** Keeps hold of the solver that ojAlgo builds, to read its iteration count, which has no public accessor. */
final class CountingSolver extends IntermediateSolver {
    private Optimisation.@Nullable Solver built;

    CountingSolver(ExpressionsBasedModel model) {
        super(model);
    }

    @Override
    protected Optimisation.Solver generateSolver(ExpressionsBasedModel model) {
        built = super.generateSolver(model);
        return built;
    }

    /** The pivots taken; 0 if the model was settled before a solver was built. */
    long iterations() {
        if (built == null) {
            return 0;
        }
        try {
            Method count = GenericSolver.class.getDeclaredMethod("countIterations");
            count.setAccessible(true);
            return (Integer) count.invoke(built);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this ojAlgo has no countIterations", e);
        }
    }
}
