package org.lpbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.lpbench.runner.store.RowKey;

/** Where things go when the user does not say. */
final class Folders {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss").withZone(ZoneOffset.UTC);

    private Folders() {}

    /** A folder under results/ that does not exist yet. */
    static Path newRun(String name) {
        String stem = RowKey.slug(name) + "-" + STAMP.format(Instant.now());
        Path folder = Path.of("results", stem);
        for (int copy = 2; Files.exists(folder); copy++) {
            folder = Path.of("results", stem + "-" + copy);
        }
        return folder;
    }

    static Path reportOf(Path run) {
        return Path.of(
                "reports", String.valueOf(run.toAbsolutePath().normalize().getFileName()));
    }
}
