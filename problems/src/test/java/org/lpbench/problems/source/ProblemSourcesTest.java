package org.lpbench.problems.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpbench.problems.Cases;
import org.lpbench.problems.InputException;

class ProblemSourcesTest {
    private static List<String> ids(String text, Long... seeds) {
        return ProblemSources.expand(text, Path.of(""), List.of(seeds), warning -> {}).stream()
                .map(ProblemSource::id)
                .toList();
    }

    @Test
    void expandsRangesAndSeedsIntoCanonicalNames() {
        assertThat(ids("Triangular: upper=1, n=10..25/10", 1L, 2L))
                .containsExactly(
                        "triangular:n=10,seed=1,upper=1",
                        "triangular:n=10,seed=2,upper=1",
                        "triangular:n=20,seed=1,upper=1",
                        "triangular:n=20,seed=2,upper=1");
        assertThat(ids("symmetric:n=10,seed=7", 1L)).containsExactly("symmetric:n=10,seed=7");
    }

    @Test
    void expandsSetsAndFolders() {
        assertThat(ids("netlib")).hasSize(114);
        assertThat(ids("netlib:max-rows=27")).containsExactly("netlib:afiro", "netlib:fit1d", "netlib:fit2d");
        assertThat(ids(Cases.FOLDER.toString())).hasSameSizeAs(Cases.all());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "triangluar:n=5 | did you mean 'triangular'", "triangular | needs a size",
                        "triangular:n=ten | not 'ten'", "triangular:n=1 | from 2",
                "triangular:n=9..3 | empty", "triangular:n=3..9/0 | step", "triangular:n=9,sed=1 | did you mean 'seed'",
                        "triangular:n=9,n=8 | twice",
                "netlib:afro | did you mean 'afiro'", "absent.mps | no such file", "netlib | names 114 problems",
                        "planted:n=5,seed=0..4000000000 | limit"
            })
    void namesTheCauseOfBadNotation(String text, String cause) {
        assertThatThrownBy(() -> ProblemSources.one(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
