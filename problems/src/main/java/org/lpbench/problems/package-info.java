/** The optimisation model that every other module reads. */
@NullMarked
package org.lpbench.problems;

import org.jspecify.annotations.NullMarked;
