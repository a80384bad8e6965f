package org.lpbench.runner.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.problems.Cases;
import org.lpbench.problems.InputException;
import org.lpbench.problems.io.ProblemFiles;

class ExperimentFileTest {
    private static final SolverRegistry REGISTRY = SolverRegistry.load(List.of());

    @TempDir
    Path folder;

    private Experiment read(String text, Charset charset) throws IOException {
        return ExperimentFile.read(
                Files.writeString(folder.resolve("mine.toml"), text, charset), REGISTRY, warning -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void readsAFileAsPeopleTypeIt(String charset) throws IOException {
        for (String place : List.of("my models", "other")) {
            ProblemFiles.write(Cases.read("plain.mps"), folder.resolve(place).resolve("a.mps"));
        }
        Experiment experiment = read(
                "\uFEFFProblems = ['my models\\a.mps', 'other', 'planted:n=9']\r\nseeds = [1, 2]\r\nTime-Limit = 2.5\r\nmemory_limit = '1.5 GB'\r\n"
                        + "solvers = ['ACTOR', {id = 'actor', options = {act = 'lie'}}]\r\n",
                Charset.forName(charset));
        assertThat(experiment.problems())
                .extracting(ProblemSpec::id)
                .containsExactly("my models/a.mps", "other/a.mps", "planted:n=9,seed=1", "planted:n=9,seed=2");
        assertThat(experiment.solvers()).extracting(SolverSpec::label).containsExactly("actor", "actor act=lie");
        assertThat(List.of(
                        experiment.name(),
                        experiment.limits().timeSeconds(),
                        experiment.limits().memoryText()))
                .containsExactly("mine", 2.5, "1536m");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "solvers = 'actor'/repetitons = 2 | did you mean 'repetitions'",
                "solvers = 'acter' | did you mean 'actor'",
                "solvers = [{id = 'actor', options.akt = 'lie'}] | did you mean 'act'",
                "solvers = [{id = 'actor', options.act = 'sing'}] | must be one of",
                "solvers = ['actor', 'actor'] | two solvers have the label",
                "solvers = 'actor'/threads = 1.5 | threads must be a whole number",
                "solvers = 'actor'/time_limit = 0 | time limit",
                "solvers = actor | line 2: not valid TOML",
                "trace = true | at least one solver"
            })
    void namesEachMistake(String lines, String message) {
        assertThatThrownBy(() -> read("problems = 'planted:n=9'\n" + lines.replace('/', '\n'), UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mine.toml")
                .hasMessageContaining(message);
    }
}
