package org.lpbench.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lpbench.problems.catalog.Catalog;

/** What some tests need of the machine. Without it they skip, with the reason; in CI they fail. */
public final class Prerequisites {
    private Prerequisites() {}

    public static void require(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as("CI must provide " + what).isTrue();
        }
        if (!present) {
            System.err.println("skipped: needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    public static void requireSet(Catalog set) {
        require(
                Files.isDirectory(Catalog.dataFolder().resolve(set.id())),
                "the set " + set.id() + " under LPBENCH_DATA");
    }

    /** The path of a program on PATH. */
    public static Path requireProgram(String name) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " on PATH");
        return found.orElseThrow();
    }
}
