package org.lpbench.solvers.presolve;

/** Turns a solution of the model after a reduction into one of the model before it. It allocates nothing. */
interface Undo {
    void undo(Solution solution);
}
