/** ojAlgo's solvers. */
@NullMarked
package org.lpbench.peers.ojalgo;

import org.jspecify.annotations.NullMarked;
