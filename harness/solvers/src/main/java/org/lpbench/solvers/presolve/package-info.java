/** Presolve. Each rule is one file, with its reduction and the undo that restores both x and the duals. */
@NullMarked
package org.lpbench.solvers.presolve;

import org.jspecify.annotations.NullMarked;
