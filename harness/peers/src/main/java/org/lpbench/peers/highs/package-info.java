/** HiGHS, through its C API. OR-Tools' own wrapper loses HiGHS's iteration counts and duals. */
@NullMarked
package org.lpbench.peers.highs;

import org.jspecify.annotations.NullMarked;
