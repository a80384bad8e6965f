/** Brings the files of a public set to the data folder. */
@NullMarked
package org.lpbench.problems.fetch;

import org.jspecify.annotations.NullMarked;
