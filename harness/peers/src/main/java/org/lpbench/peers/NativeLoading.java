package org.lpbench.peers;

import java.util.Optional;
import java.util.stream.Collectors;

/** Turns the failure to load a native library into a reason, so that everything else keeps working. */
public final class NativeLoading {
    private NativeLoading() {}

    public static Optional<String> failureOf(String library, Runnable load) {
        try {
            load.run();
            return Optional.empty();
        } catch (LinkageError | RuntimeException e) {
            return Optional.of("cannot load " + library + ": "
                    + String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" ")));
        }
    }
}
