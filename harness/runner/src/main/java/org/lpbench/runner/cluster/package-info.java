/** Runs that are divided among machines, and merged into one. */
@NullMarked
package org.lpbench.runner.cluster;

import org.jspecify.annotations.NullMarked;
