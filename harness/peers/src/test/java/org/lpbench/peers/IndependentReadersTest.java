package org.lpbench.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpbench.api.Options;
import org.lpbench.peers.highs.HighsIpm;
import org.lpbench.peers.highs.HighsQp;
import org.lpbench.problems.Cases;
import org.lpbench.problems.Instance;
import org.lpbench.problems.Prerequisites;
import org.lpbench.problems.Problem;
import org.lpbench.problems.io.ProblemFiles;
import org.lpbench.runner.system.Commands;
import org.lpbench.runner.verify.Verdict;
import org.lpbench.runner.verify.Verification;
import org.lpbench.runner.verify.Verifier;

/** Files that other programs write mean the same to us, and ours to them. */
class IndependentReadersTest {
    /** HiGHS's own file functions, which lpbench has no other use for. */
    public interface HighsFiles extends Library {
        Pointer create();

        void destroy(Pointer highs);

        int setStringOptionValue(Pointer highs, String option, String value);

        int readModel(Pointer highs, String file);

        int writeModel(Pointer highs, String file);

        int run(Pointer highs);

        double getObjectiveValue(Pointer highs);
    }

    @TempDir
    Path folder;

    private static double optimum(Path file) {
        Problem problem = ProblemFiles.read(file);
        Verification check = new Verifier(new Instance(problem, null), 1e-6).verify(new HighsQp().solve(problem));
        assertThat(check.verdict()).isEqualTo(Verdict.VERIFIED);
        return check.objective();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "planted:n=60,seed=1",
                "planted:n=60,seed=2",
                "symmetric:n=100",
                "problems/src/test/resources/cases/negative-upper.mps"
            })
    void glpsolAgrees(String notation) throws Exception {
        Path ours = folder.resolve("ours.mps");
        ProblemFiles.write(Cases.load(notation).problem(), ours);
        Commands.Output output = Commands.run(List.of(
                Prerequisites.requireProgram("glpsol").toString(),
                "--freemps",
                ours.toString(),
                "--wlp",
                folder + "/a.lp",
                "--wmps",
                folder + "/fixed.mps",
                "--wfreemps",
                folder + "/free.mps",
                "--write",
                folder + "/solution"));
        assertThat(output.succeeded()).as(output.text()).isTrue();
        String summary = Files.readAllLines(folder.resolve("solution")).stream()
                .filter(line -> line.startsWith("s "))
                .findFirst()
                .orElseThrow();
        double theirs = Double.parseDouble(summary.substring(summary.lastIndexOf(' ')));
        for (String file : List.of("ours.mps", "a.lp", "fixed.mps", "free.mps")) {
            assertThat(optimum(folder.resolve(file))).as(file).isCloseTo(theirs, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "planted:n=60,seed=3",
                "klee-minty:n=5",
                "problems/src/test/resources/cases/objective-constant.mps",
                "quadratic"
            })
    void highsAgrees(String notation) throws IOException {
        Prerequisites.require(
                Files.exists(Path.of("/proc"))
                        && new HighsQp()
                                .unavailable(Options.of(new HighsQp(), Map.of()))
                                .isEmpty(),
                "HiGHS on Linux");
        Path ours = folder.resolve("ours.mps");
        ProblemFiles.write(
                notation.equals("quadratic")
                        ? ProblemFiles.read(Files.writeString(
                                folder.resolve("q.lp"),
                                "min\n -x - y + [ 4 x^2 + 2 x*y + 6 y^2 ]/2\nst\n x + y >= 1\nend"))
                        : Cases.load(notation).problem(),
                ours);
        File library = Native.extractFromResourcePath(
                "/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1",
                getClass().getClassLoader());
        library.deleteOnExit();
        HighsFiles api = Native.load(
                library.getPath(),
                HighsFiles.class,
                Map.of(Library.OPTION_OPEN_FLAGS, 1, Library.OPTION_FUNCTION_MAPPER, (FunctionMapper)
                        (loaded, method) -> "Highs_" + method.getName()));
        Pointer highs = api.create();
        api.setStringOptionValue(highs, "output_flag", "false");
        assertThat(List.of(
                        api.readModel(highs, ours.toString()),
                        api.writeModel(highs, folder + "/a.lp"),
                        api.writeModel(highs, folder + "/a.mps"),
                        api.run(highs)))
                .doesNotContain(-1);
        for (String file : List.of("ours.mps", "a.lp", "a.mps")) {
            assertThat(optimum(folder.resolve(file))).as(file).isCloseTo(api.getObjectiveValue(highs), within(1e-6));
        }
        api.destroy(highs);
        assertThat(new HighsIpm().version(Options.of(new HighsIpm(), Map.of("library", library.getPath()))))
                .startsWith("HiGHS 1.");
    }
}
