/** What every method shares: the loop, its limits and traces, termination, and certificates. */
@NullMarked
package org.lpbench.solvers.core;

import org.jspecify.annotations.NullMarked;
