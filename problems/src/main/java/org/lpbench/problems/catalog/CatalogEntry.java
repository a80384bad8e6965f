package org.lpbench.problems.catalog;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.lpbench.problems.InputException;
import org.lpbench.problems.Problem;
import org.lpbench.problems.Reference;

/**
 * The facts of one public problem.
 *
 * @param sha256 of the file as downloaded, or empty where only the dimensions can be checked
 */
public record CatalogEntry(
        String set,
        String name,
        String file,
        int rows,
        int columns,
        int nonzeros,
        Reference reference,
        String sha256,
        String url) {
    public String id() {
        return set + ":" + name;
    }

    public Path path(Path dataFolder) {
        return dataFolder.resolve(set).resolve(file);
    }

    /** The catalogues leave some tiny entries out of their counts (those up to 1e-12 in hues-mod). lpbench keeps them in the problem. */
    public boolean hasDimensionsOf(Problem problem) {
        long counted = DoubleStream.of(problem.matrix().copyValues())
                .filter(value -> Math.abs(value) > 1e-9)
                .count();
        return problem.rows() == rows
                && problem.columns() == columns
                && counted <= nonzeros
                && nonzeros <= problem.matrix().nonzeros();
    }

    /** Refuses a file that is not the catalogued problem, since the reference would then misjudge every solver. */
    public void requireDimensions(Problem problem, Path source) {
        if (!hasDimensionsOf(problem)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is not %s: it has %d rows, %d columns and %d nonzeros, where the catalogue has %d, %d and %d",
                    source,
                    id(),
                    problem.rows(),
                    problem.columns(),
                    problem.matrix().nonzeros(),
                    rows,
                    columns,
                    nonzeros));
        }
    }
}
