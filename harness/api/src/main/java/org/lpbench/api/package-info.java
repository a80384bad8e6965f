/** All that a solver plug-in needs: implement {@link org.lpbench.api.Solver} and list it as a service. */
@NullMarked
package org.lpbench.api;

import org.jspecify.annotations.NullMarked;
