package org.lpbench.reporting;

import java.util.Locale;
import org.lpbench.reporting.data.Words;
import org.lpbench.reporting.tables.ReportTable;
import org.lpbench.runner.compare.Change;
import org.lpbench.runner.compare.Comparison;

/** A comparison as a table. */
public final class ComparisonText {
    private ComparisonText() {}

    public static ReportTable table(Comparison comparison) {
        return new ReportTable.Builder<>(comparison.changes())
                .text("result", change -> words(change.direction()))
                .text("solver", Change::solver)
                .text("problem", change -> change.problem().isEmpty() ? "(all)" : change.problem())
                .text("in", change -> words(change.aspect()))
                .text("change", Change::detail)
                .build("comparison", Words.count(comparison.regressions().size(), "regression"), "");
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
