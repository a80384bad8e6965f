package org.lpbench.problems.fetch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lpbench.problems.InputException;
import org.lpbench.problems.catalog.CatalogEntry;

/** A folder that holds the sets' folders, or one set's files. */
public record FolderOrigin(Path folder) implements Origin {
    public FolderOrigin {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder");
        }
    }

    @Override
    public void copy(CatalogEntry entry, Path target) throws IOException {
        Path source = Stream.of(entry.path(folder), folder.resolve(entry.file()))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException("it is not in " + folder));
        try (OutputStream out = Files.newOutputStream(target)) {
            Files.copy(source, out);
        }
    }
}
