package org.lpbench.linalg.ldl;

/**
 * The diagonal D, and the rule for a pivot that cancellation has destroyed. Such a pivot belongs to a row that depends
 * on earlier ones. It is dropped: its column of L and its part of every solution are zero (Wright, 1999).
 */
final class Pivots {
    private final double[] value;
    private final double[] inverse;
    private final double[] floor;
    private final boolean[] negative;

    Pivots(boolean[] negative) {
        this.negative = negative;
        value = new double[negative.length];
        inverse = new double[negative.length];
        floor = new double[negative.length];
    }

    double[] values() {
        return value;
    }

    double[] inverses() {
        return inverse;
    }

    /** Sets the magnitude that a column's pivot must exceed. */
    void setFloor(int column, double magnitude) {
        floor[column] = magnitude;
    }

    void accept(int column, double pivot) {
        boolean sound = (negative[column] ? -pivot : pivot) > floor[column] + Double.MIN_NORMAL;
        value[column] = sound ? pivot : 0;
        inverse[column] = sound ? 1 / pivot : 0;
    }
}
