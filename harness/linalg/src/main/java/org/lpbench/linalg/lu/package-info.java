/** Sparse LU factorisation with column replacement. */
@NullMarked
package org.lpbench.linalg.lu;

import org.jspecify.annotations.NullMarked;
