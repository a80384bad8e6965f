/** Turns stored runs into a report. It reads run folders and nothing else. */
@NullMarked
package org.lpbench.reporting;

import org.jspecify.annotations.NullMarked;
