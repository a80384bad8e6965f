/** Readers and writers of model files. */
@NullMarked
package org.lpbench.problems.io;

import org.jspecify.annotations.NullMarked;
