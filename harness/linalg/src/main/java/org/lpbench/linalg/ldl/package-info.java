/** Supernodal sparse LDL' factorisation of positive definite and quasi-definite matrices. */
@NullMarked
package org.lpbench.linalg.ldl;

import org.jspecify.annotations.NullMarked;
