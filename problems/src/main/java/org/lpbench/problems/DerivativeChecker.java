package org.lpbench.problems;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares a function's derivatives with central differences. */
public final class DerivativeChecker {
    private static final double STEP = 1e-5;
    private static final double TOLERANCE = 1e-5;

    private DerivativeChecker() {}

    /** The first wrong derivative of any of a problem's functions, at a point inside their domains. */
    public static Optional<String> check(Problem problem, double[] point) {
        Stream<String> objective = problem
                .objectiveFunction()
                .flatMap(f -> check(f, f.gather(point)))
                .map(fault -> "the objective: " + fault)
                .stream();
        Stream<String> rows = problem.rowFunctions().entrySet().stream()
                .flatMap(row -> check(row.getValue(), row.getValue().gather(point))
                        .map(fault -> "row '" + problem.rowName(row.getKey()) + "': " + fault)
                        .stream());
        return Stream.concat(objective, rows).findFirst();
    }

    /** The first derivative that is wrong at x, in words, or empty if all agree. */
    public static Optional<String> check(SmoothFunction function, double[] x) {
        int n = x.length;
        SparseMatrix.Builder entries = new SparseMatrix.Builder();
        function.hessian(x, entries::addSymmetric);
        SparseMatrix hessian = entries.build(n, n);
        double[] gradient = gradientAt(function, x);
        for (int j = 0; j < n; j++) {
            double[] ahead = x.clone();
            double[] behind = x.clone();
            ahead[j] += STEP * (x[j] == 0 ? 1 : Math.abs(x[j]));
            behind[j] -= ahead[j] - x[j];
            double width = ahead[j] - behind[j];
            Optional<String> fault =
                    compare("gradient entry " + j, gradient[j], function.value(ahead), function.value(behind), width);
            double[] gradientAhead = gradientAt(function, ahead);
            double[] gradientBehind = gradientAt(function, behind);
            for (int i = 0; i < n && fault.isEmpty(); i++) {
                fault = compare(
                        "Hessian entry (" + i + ", " + j + ")",
                        hessian.get(i, j),
                        gradientAhead[i],
                        gradientBehind[i],
                        width);
            }
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> compare(String what, double stated, double ahead, double behind, double width) {
        double measured = (ahead - behind) / width;
        double rounding = 100 * Math.ulp(Math.abs(ahead) + Math.abs(behind)) / width;
        return Math.abs(stated - measured) <= TOLERANCE * (1 + Math.abs(measured)) + rounding
                ? Optional.empty()
                : Optional.of(
                        String.format(Locale.ROOT, "%s is %.6g, but differences give %.6g", what, stated, measured));
    }

    private static double[] gradientAt(SmoothFunction function, double[] x) {
        double[] gradient = new double[x.length];
        function.gradient(x, gradient);
        return gradient;
    }
}
