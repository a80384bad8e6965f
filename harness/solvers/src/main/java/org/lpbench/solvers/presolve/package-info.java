/**
 * Presolve. Each rule is one file, with its reduction and the undo that restores both x and the duals.
 *
 * <p>{@link org.lpbench.solvers.presolve.Presolve} is public for the solvers in other packages. Users reach it through
 * the option {@code presolve} of {@code ipm} and {@code simplex}.
 *
 * <p>The rules remove empty, redundant, singleton, forcing, duplicate and dependent rows. They also remove fixed,
 * dominated, duplicate and short free columns, equations with two entries, and the 0-1 columns of relaxed fixed
 * charges. Columns that appear in a quadratic objective stay.
 *
 * <p>This package is not meant for new programs. docs/api.md names the types that are.
 */
@NullMarked
package org.lpbench.solvers.presolve;

import org.jspecify.annotations.NullMarked;
