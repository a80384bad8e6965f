/** Run folders: the manifest, the rows, and the traces and logs beside them. */
@NullMarked
package org.lpbench.runner.store;

import org.jspecify.annotations.NullMarked;
