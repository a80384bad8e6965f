/** Dense kernels on row-major blocks of flat arrays. */
@NullMarked
package org.lpbench.linalg.dense;

import org.jspecify.annotations.NullMarked;
