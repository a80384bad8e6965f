/** What to run: experiments, their files, and the solvers that they name. */
@NullMarked
package org.lpbench.runner.experiment;

import org.jspecify.annotations.NullMarked;
