package org.lpbench.solvers.presolve;

/** A copy of a row's or a column's entries, as they stood when a rule was applied. */
record Line(int[] index, double[] value) {
    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }

    int length() {
        return index.length;
    }
}
