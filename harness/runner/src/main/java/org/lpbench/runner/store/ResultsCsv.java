package org.lpbench.runner.store;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The format of results.csv: a header, then one line for each row. */
final class ResultsCsv {
    /** The columns that every file must have. Later ones may be missing. */
    static final List<String> REQUIRED = List.of(
            "problem",
            "solver",
            "repetition",
            "rows",
            "columns",
            "nonzeros",
            "status",
            "verdict",
            "objective",
            "iterations",
            "seconds",
            "setup_seconds",
            "peak_memory_bytes",
            "admissibility",
            "primal_residual",
            "dual_residual",
            "gap",
            "reference_error",
            "problem_sha256",
            "message");

    static final String HEADER = String.join(",", REQUIRED)
            + ",outer_iterations,iteration_bound,inequalities,bounded_columns,calibration_seconds,host\n";

    private static final CSVFormat LINE =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private ResultsCsv() {}

    static String line(Row row) {
        return LINE.format(Json.tree(row)
                        .valueStream()
                        .map(field -> field.isNull()
                                ? ""
                                : field.isTextual() ? CsvText.protect(field.asText()) : field.asText())
                        .toArray())
                + "\n";
    }

    static String text(List<Row> rows) {
        return rows.stream().map(ResultsCsv::line).collect(Collectors.joining("", HEADER, ""));
    }
}
