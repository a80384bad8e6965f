/** The command line. Commands parse and print; the other modules do the work. */
@NullMarked
package org.lpbench.cli;

import org.jspecify.annotations.NullMarked;
