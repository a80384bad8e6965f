/** Other programs on the machine. */
@NullMarked
package org.lpbench.runner.system;

import org.jspecify.annotations.NullMarked;
