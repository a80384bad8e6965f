package org.lpbench.peers.command;

import java.nio.file.Path;
import org.lpbench.api.Answer;
import org.lpbench.api.Status;
import org.lpbench.problems.Problem;
import org.lpbench.problems.io.TextSource;

/** GLPK's plain solution format, for a basic ({@code s bas}) or an interior-point ({@code s ipt}) solution. */
final class GlpkSolution {
    private GlpkSolution() {}

    static Answer read(Problem problem, Path file) {
        double[] x = new double[problem.columns()];
        double[] y = new double[problem.rows()];
        Status status = null;
        try (TextSource source = TextSource.open(file)) {
            for (String line = source.nextLine(); line != null; line = source.nextLine()) {
                String[] fields = line.strip().split("\\s+", -1);
                try {
                    switch (fields[0]) {
                        case "s" -> status = status(fields[1].equals("bas") ? fields[4] + fields[5] : fields[4]);
                        case "i" -> y[Integer.parseInt(fields[1]) - 1] = Double.parseDouble(fields[fields.length - 1]);
                        case "j" -> x[Integer.parseInt(fields[1]) - 1] = Double.parseDouble(fields[fields.length - 2]);
                        default -> {}
                    }
                } catch (NumberFormatException | IndexOutOfBoundsException e) {
                    throw source.error("not a line of a GLPK solution of this model");
                }
            }
            if (status == null) {
                throw source.error("no line that starts with 's'");
            }
        }
        return status == Status.OPTIMAL
                ? Answer.optimal(x, y)
                : Answer.of(status).withMessage("GLPK found no optimum");
    }

    /** A basic solution has a letter for the primal and one for the dual: feasible, none exists, infeasible or undefined. */
    private static Status status(String letters) {
        return switch (letters) {
            case "ff", "o" -> Status.OPTIMAL;
            case "fn" -> Status.UNBOUNDED;
            case "nf", "ni", "nn", "nu" -> Status.INFEASIBLE;
            case "n", "in", "un" -> Status.INFEASIBLE_OR_UNBOUNDED;
            default -> Status.NUMERICAL_ERROR;
        };
    }
}
