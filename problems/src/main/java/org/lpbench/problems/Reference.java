package org.lpbench.problems;

/**
 * What is known of a problem's answer, from a catalogue or by construction. Only the verifier may see it.
 *
 * @param objective the optimum, or NaN if there is none
 * @param source where the knowledge comes from
 */
public record Reference(Outcome outcome, double objective, String source) {
    /** The three ways in which a problem can end. */
    public enum Outcome {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED
    }

    public static Reference optimal(double objective, String source) {
        return new Reference(Outcome.OPTIMAL, objective, source);
    }
}
