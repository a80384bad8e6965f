/** Karmarkar's (1984) projective method, and the reductions to its canonical form. */
@NullMarked
package org.lpbench.solvers.karmarkar;

import org.jspecify.annotations.NullMarked;
