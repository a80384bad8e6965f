/** Any program that reads an MPS file and writes a solution file. */
@NullMarked
package org.lpbench.peers.command;

import org.jspecify.annotations.NullMarked;
