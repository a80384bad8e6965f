/** The forms that methods work in, and the conversions that take any problem there and back. */
@NullMarked
package org.lpbench.solvers.form;

import org.jspecify.annotations.NullMarked;
