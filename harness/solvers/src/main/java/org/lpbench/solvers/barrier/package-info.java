/** What the two barrier methods share: the outer loop over mu, and a bounded stand-in for any program. */
@NullMarked
package org.lpbench.solvers.barrier;

import org.jspecify.annotations.NullMarked;
