/** The recreated study: its figures beside ours, and its claims judged from a run. */
@NullMarked
package org.lpbench.reporting.study;

import org.jspecify.annotations.NullMarked;
