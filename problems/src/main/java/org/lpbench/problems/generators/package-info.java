/** Problems made from a few parameters and a seed. */
@NullMarked
package org.lpbench.problems.generators;

import org.jspecify.annotations.NullMarked;
