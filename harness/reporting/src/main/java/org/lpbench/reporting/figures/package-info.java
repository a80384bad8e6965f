/** The report's figures: what each shows, and how it is drawn with XChart. */
@NullMarked
package org.lpbench.reporting.figures;

import org.jspecify.annotations.NullMarked;
