package org.lpbench.api;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.Problem;
import org.lpbench.problems.io.AtomicFiles;
import org.lpbench.problems.io.Numbers;

/** The text form of an answer; docs/own-solver.md defines it. */
public final class SolutionFile {
    private SolutionFile() {}

    /** Writes the status, then a line for each value: its kind, the row's or column's name, and the value. */
    public static void write(Problem problem, Answer answer, Path file) {
        StringBuilder text = new StringBuilder("status " + answer.status().id() + "\n");
        if (answer.effort().iterations() != null) {
            text.append("iterations ").append(answer.effort().iterations()).append('\n');
        }
        append(text, "x", answer.x(), problem.columns(), problem::columnName);
        append(text, "y", answer.y(), problem.rows(), problem::rowName);
        if (answer.status() == Status.INFEASIBLE) {
            append(text, "ray", answer.ray(), problem.rows(), problem::rowName);
        } else {
            append(text, "ray", answer.ray(), problem.columns(), problem::columnName);
        }
        AtomicFiles.writeText(file, text.toString());
    }

    private static void append(
            StringBuilder text, String kind, double @Nullable [] values, int count, IntFunction<String> name) {
        for (int k = 0; values != null && k < Math.min(count, values.length); k++) {
            text.append(kind)
                    .append(' ')
                    .append(name.apply(k))
                    .append(' ')
                    .append(Numbers.format(values[k]))
                    .append('\n');
        }
    }
}
