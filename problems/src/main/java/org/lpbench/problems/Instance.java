package org.lpbench.problems;

import org.jspecify.annotations.Nullable;

/** A problem with what is known of its answer, kept apart so that a solver can be given the problem alone. */
public record Instance(Problem problem, @Nullable Reference reference) {}
