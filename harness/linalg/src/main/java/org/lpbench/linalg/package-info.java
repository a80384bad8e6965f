/** Sparse matrices, vectors and threads. Nothing in this module knows about linear programs. */
@NullMarked
package org.lpbench.linalg;

import org.jspecify.annotations.NullMarked;
