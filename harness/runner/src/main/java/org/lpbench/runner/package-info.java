/** Runs experiments: it hands each problem to each solver in a worker, has the answer verified, and stores the row. */
@NullMarked
package org.lpbench.runner;

import org.jspecify.annotations.NullMarked;
