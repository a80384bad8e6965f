/** The catalogues of public test sets, and where their files live. */
@NullMarked
package org.lpbench.problems.catalog;

import org.jspecify.annotations.NullMarked;
