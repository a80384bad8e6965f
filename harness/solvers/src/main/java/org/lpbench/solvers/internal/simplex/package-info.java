/**
 * The revised simplex method and crossover, in the notation of docs/simplex.md. Public types here serve this module
 * only, and may change in any release.
 *
 * <p>A column that lacks a bound first gets one that its rows imply. A boxed variable can then be made dual feasible by
 * a flip, and for the others phase one solves the same LP with small boxes for bounds. The costs are perturbed to break
 * ties, and shifted where rounding gives a reduced cost the wrong sign. The primal method, which prices by Devex, takes
 * these changes back.
 *
 * <p>This package is not meant for new programs. docs/api.md names the types that are.
 */
@NullMarked
package org.lpbench.solvers.internal.simplex;

import org.jspecify.annotations.NullMarked;
