/**
 * The linear system behind every Newton step, and its back ends.
 *
 * <p>{@code Analysis} predicts the cost of the normal equations, of the same with dense columns kept out, and of the
 * augmented system. {@code DirectSystem} factors the cheapest, by a supernodal left-looking LDL' in which threads share
 * subtrees and overlap along chains. {@code IterativeSystem} uses conjugate gradients. Its preconditioner is the
 * diagonal until that proves too weak, and then the heaviest spanning forest for a network, or else a partial Cholesky
 * factor. It also deflates up to 64 slowly converging directions, which it learns from earlier solves.
 * {@code Regularization} keeps the pivots safe, and {@code RefinedSystem} removes its effect.
 *
 * <p>The public types here are for the authors of methods.
 *
 * <p>For the classical methods, a pivot that cancellation destroys is dropped, which handles dependent rows.
 *
 * <p>This package is not meant for new programs. docs/api.md names the types that are.
 */
@NullMarked
package org.lpbench.solvers.newton;

import org.jspecify.annotations.NullMarked;
