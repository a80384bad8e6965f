/** The separate JVMs in which solvers run, and the limits that are enforced on them. */
@NullMarked
package org.lpbench.runner.worker;

import org.jspecify.annotations.NullMarked;
