package org.lpbench.runner.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs small helper programs, with no shell. */
public final class Commands {
    private static final long TIMEOUT_SECONDS = 60;

    /** What a program printed, on both streams, and whether it exited with status 0. */
    public record Output(boolean succeeded, String text) {}

    private Commands() {}

    /** The program that started this JVM. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Runs a program to its end. One that cannot be started, or hangs, has not succeeded. */
    public static Output run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            CompletableFuture.delayedExecutor(TIMEOUT_SECONDS, TimeUnit.SECONDS).execute(process::destroyForcibly);
            String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return new Output(process.onExit().join().exitValue() == 0, text);
        } catch (IOException e) {
            return new Output(false, String.valueOf(e.getMessage()));
        }
    }

    /** What a program printed, if it succeeded. */
    public static Optional<String> ask(String... command) {
        return Optional.of(run(List.of(command))).filter(Output::succeeded).map(Output::text);
    }

    /** An argument as a POSIX shell must be given it, so that it stays text. */
    public static String quote(String argument) {
        return argument.matches("[\\w@%+=:,./-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
