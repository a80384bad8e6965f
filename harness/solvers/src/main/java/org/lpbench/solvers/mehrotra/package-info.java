/** Mehrotra's (1992) predictor-corrector method, as published. */
@NullMarked
package org.lpbench.solvers.mehrotra;

import org.jspecify.annotations.NullMarked;
