package org.lpbench.runner.worker;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A worker's own temporary folder. Peers unpack native libraries there, and a killed JVM would leave them behind. */
final class Scratch {
    private static final String PREFIX = "lpbench-worker-";

    private Scratch() {}

    static Path create() throws IOException {
        return Files.createTempDirectory(PREFIX);
    }

    /** Deletes a folder that {@link #create} made, as far as it can. */
    @SuppressWarnings("ReturnValueIgnored")
    static void delete(Path folder) {
        if (!String.valueOf(folder.getFileName()).startsWith(PREFIX)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException alreadyGone) {
            // The parent and the worker may both be deleting it.
        }
    }
}
