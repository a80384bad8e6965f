/** Preconditioned conjugate gradients for normal equations. */
@NullMarked
package org.lpbench.linalg.cg;

import org.jspecify.annotations.NullMarked;
