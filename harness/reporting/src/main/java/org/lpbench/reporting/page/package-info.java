/** Self-contained HTML pages. */
@NullMarked
package org.lpbench.reporting.page;

import org.jspecify.annotations.NullMarked;
