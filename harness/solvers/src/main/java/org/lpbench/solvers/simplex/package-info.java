/** The working-set primal simplex method, to show pivoting rules. */
@NullMarked
package org.lpbench.solvers.simplex;

import org.jspecify.annotations.NullMarked;
