/** Adapters for other projects' solvers. Each gets the same problem and limits as ours, and its own default settings. */
@NullMarked
package org.lpbench.peers;

import org.jspecify.annotations.NullMarked;
