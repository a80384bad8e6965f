package org.lpbench.runner;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.lpbench.api.Status;
import org.lpbench.problems.source.GeneratedSource;
import org.lpbench.problems.source.ProblemSource;
import org.lpbench.runner.store.Row;

/** Lets a solver skip a family's larger sizes once it has run out of time on several sizes in a row. */
final class SkipRule {
    private record Series(String family, String solver) {}

    private final int patience;
    /** For each series, whether every solve so far at each size hit the time limit. */
    private final Map<Series, NavigableMap<Double, Boolean>> timedOut = new HashMap<>();

    SkipRule(int patience) {
        this.patience = patience;
    }

    void note(ProblemSource source, Row row) {
        if (source instanceof GeneratedSource generated) {
            timedOut.computeIfAbsent(new Series(generated.family(), row.solver()), series -> new TreeMap<>())
                    .merge(generated.value("n"), row.status() == Status.TIME_LIMIT, Boolean::logicalAnd);
        }
    }

    boolean skips(ProblemSource source, String solver) {
        if (patience == 0 || !(source instanceof GeneratedSource generated)) {
            return false;
        }
        NavigableMap<Double, Boolean> sizes =
                timedOut.getOrDefault(new Series(generated.family(), solver), new TreeMap<>());
        return sizes.headMap(generated.value("n"), false).descendingMap().values().stream()
                        .takeWhile(Boolean::booleanValue)
                        .count()
                >= patience;
    }
}
