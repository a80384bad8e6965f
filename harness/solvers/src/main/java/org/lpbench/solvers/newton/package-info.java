/** The linear system behind every Newton step, and its back ends. */
@NullMarked
package org.lpbench.solvers.newton;

import org.jspecify.annotations.NullMarked;
