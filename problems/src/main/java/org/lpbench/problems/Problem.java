package org.lpbench.problems;

import java.io.Serializable;
import java.util.List;

/**
 * An immutable linear program: optimise {@code c'x + constant} with {@code rowLower <= Ax <= rowUpper} and
 * {@code columnLower <= x <= columnUpper}. A missing bound is infinite. Make one with {@link ProblemBuilder}.
 */
public final class Problem implements Serializable {
    // Serialisation carries a problem to a worker process of the same build. It is not a storage format.
    private static final long serialVersionUID = 1;
    private final String name;
    private final Sense sense;
    private final double constant;
    private final double[] costs;
    private final SparseMatrix matrix;
    private final Axis rows;
    private final Axis columns;

    /** The names and bounds of the rows, or of the columns. */
    record Axis(List<String> names, double[] lower, double[] upper) implements Serializable {}

    Problem(String name, Sense sense, double constant, double[] costs, SparseMatrix matrix, Axis rows, Axis columns) {
        this.name = name;
        this.sense = sense;
        this.constant = constant;
        this.costs = costs;
        this.matrix = matrix;
        this.rows = rows;
        this.columns = columns;
    }

    public String name() {
        return name;
    }

    public Sense sense() {
        return sense;
    }

    public double constant() {
        return constant;
    }

    public SparseMatrix matrix() {
        return matrix;
    }

    public int rows() {
        return matrix.rows();
    }

    public int columns() {
        return matrix.columns();
    }

    public double cost(int column) {
        return costs[column];
    }

    public String rowName(int row) {
        return rows.names.get(row);
    }

    public double rowLower(int row) {
        return rows.lower[row];
    }

    public double rowUpper(int row) {
        return rows.upper[row];
    }

    public String columnName(int column) {
        return columns.names.get(column);
    }

    public double columnLower(int column) {
        return columns.lower[column];
    }

    public double columnUpper(int column) {
        return columns.upper[column];
    }

    public double[] copyCosts() {
        return costs.clone();
    }

    public double[] copyRowLower() {
        return rows.lower.clone();
    }

    public double[] copyRowUpper() {
        return rows.upper.clone();
    }

    public double[] copyColumnLower() {
        return columns.lower.clone();
    }

    public double[] copyColumnUpper() {
        return columns.upper.clone();
    }
}
