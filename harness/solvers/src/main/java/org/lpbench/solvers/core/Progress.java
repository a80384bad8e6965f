package org.lpbench.solvers.core;

/** A method's own measures of its iterate, as {@link org.lpbench.api.Iteration} describes them. */
public record Progress(long outer, double mu, double primalStep, double dualStep, double centrality, double merit) {}
