/** What the primal-dual methods in standard form share. */
@NullMarked
package org.lpbench.solvers.pathfollowing;

import org.jspecify.annotations.NullMarked;
