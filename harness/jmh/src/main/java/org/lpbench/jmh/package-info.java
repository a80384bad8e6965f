/** JMH benchmarks. Each puts a peer beside our code where there is one, so that a run yields a ratio. */
@NullMarked
package org.lpbench.jmh;

import org.jspecify.annotations.NullMarked;
