/** Tells whether one run is worse than another. */
@NullMarked
package org.lpbench.runner.compare;

import org.jspecify.annotations.NullMarked;
