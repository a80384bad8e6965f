package org.lpbench.problems;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;

/** Bad input from a user. The message is one line that names the cause, fit to show with no stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A file that could not be read or written, as in "cannot read a.mps: no such file or folder". */
    public static InputException ofFile(String action, Object file, IOException cause) {
        return new InputException("cannot " + action + " " + file + ": " + reason(cause), cause);
    }

    /** An unknown name, with the nearest known one, or all of them when none is near and they are few. */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        return new InputException("unknown " + kind + " '" + name + "'" + Suggestions.hint(name, known));
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (cause instanceof EOFException) {
            return "it ends too early and may be truncated";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
    }
}
