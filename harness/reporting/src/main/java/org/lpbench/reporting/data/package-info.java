/** Stored rows, gathered by problem and solver, and the statistics on them. */
@NullMarked
package org.lpbench.reporting.data;

import org.jspecify.annotations.NullMarked;
