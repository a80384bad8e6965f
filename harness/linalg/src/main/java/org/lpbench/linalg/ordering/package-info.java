/** Fill-reducing orderings of symmetric matrices. */
@NullMarked
package org.lpbench.linalg.ordering;

import org.jspecify.annotations.NullMarked;
