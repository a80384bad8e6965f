package org.lpbench.runner.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lpbench.problems.InputException;

/** The right to write a folder. The system releases it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".lock";

    /** Closing any channel to a file drops the process's locks on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Locks a folder, creating it if need be, or refuses because another run has it. */
    public static FolderLock acquire(Path folder) {
        try {
            Path real = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            FolderLock lock = HELD.add(real) ? tryLock(real) : null;
            if (lock == null) {
                throw new InputException(folder + " is in use by another run");
            }
            return lock;
        } catch (IOException e) {
            throw InputException.ofFile("write", folder, e);
        }
    }

    private static @Nullable FolderLock tryLock(Path folder) throws IOException {
        boolean locked = false;
        FileChannel channel = null;
        try {
            channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? new FolderLock(folder, channel) : null;
        } finally {
            if (!locked) {
                HELD.remove(folder);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(folder);
        }
    }
}
