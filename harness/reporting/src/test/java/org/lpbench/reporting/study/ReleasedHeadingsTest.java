package org.lpbench.reporting.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpbench.reporting.Report;

/** Programs read these files, so their headings must outlast any rewording of the page. */
class ReleasedHeadingsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void report() {
        Report.write(new StudyRun().results(), folder, warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claim-rules           | no.,rule
            claims                | no.,claim,simplex,verdict,numbers
            crossings             | family,solver,against,faster at large n,curves cross at n,from n,to n
            growth                | family,solver,sizes solved,iterations,proven bound,time
            pair-1-2-ipm-mehrotra | name,n,m,bounds,nnz,iter P,iter Q,time P (s),time Q (s),diff,Ad P,Ad Q,failures
            ranking               | problems,solver,solved,of,wrong,iterations,SGM (s),ratio,95% low,95% high
            results               | problem,solver,outcome,objective,iterations,time (s),spread (%),memory (MiB),Ad
            study-summary         | set,measure,role,the study,solver,this run,solved
            """)
    void aTableStartsWithItsReleasedColumns(String table, String headings) {
        assertThat(folder.resolve("tables/" + table + ".csv")).content().startsWith(headings);
    }
}
