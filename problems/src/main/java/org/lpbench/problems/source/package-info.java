/** The notation by which users name problems: files, generators and catalogue entries. */
@NullMarked
package org.lpbench.problems.source;

import org.jspecify.annotations.NullMarked;
