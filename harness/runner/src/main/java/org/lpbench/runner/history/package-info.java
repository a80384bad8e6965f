/** The nightly history, and the changes that show in it. */
@NullMarked
package org.lpbench.runner.history;

import org.jspecify.annotations.NullMarked;
