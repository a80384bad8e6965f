/** The classical logarithmic barrier method (den Hertog, Roos and Terlaky, 1992). */
@NullMarked
package org.lpbench.solvers.logbarrier;

import org.jspecify.annotations.NullMarked;
