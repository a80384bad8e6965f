/** The production interior-point solver. */
@NullMarked
package org.lpbench.solvers.ipm;

import org.jspecify.annotations.NullMarked;
