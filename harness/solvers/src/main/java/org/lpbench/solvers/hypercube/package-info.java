/** The primal barrier method for problems on a hypercube (Acosta Tafur, 2005). */
@NullMarked
package org.lpbench.solvers.hypercube;

import org.jspecify.annotations.NullMarked;
