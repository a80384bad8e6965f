/** CLP and GLOP, through OR-Tools. */
@NullMarked
package org.lpbench.peers.ortools;

import org.jspecify.annotations.NullMarked;
