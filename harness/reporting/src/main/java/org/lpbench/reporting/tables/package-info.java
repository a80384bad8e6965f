/** The report's tables, and the formats that they are written in. */
@NullMarked
package org.lpbench.reporting.tables;

import org.jspecify.annotations.NullMarked;
