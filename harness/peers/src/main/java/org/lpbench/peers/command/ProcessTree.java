package org.lpbench.peers.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * A program with every process that it starts, also those that outlive it. Closing the tree ends them all.
 *
 * <p>Off Linux, only the processes that were seen while the program ran are known.
 */
final class ProcessTree implements AutoCloseable {
    /** The variable whose value tells this tree's orphans from the JVM's other children. */
    private static final String MARK = "LPBENCH_COMMAND_ID";

    /** A census reads the whole process table, so it is rare while the program is being timed. */
    private static final long CENSUS_MILLISECONDS = 250;

    private static final long POLL_NANOSECONDS = 1_000_000;
    /** A killed process goes at once unless it is stuck in the kernel, and then waiting does not help. */
    private static final double KILL_SECONDS = 0.5;

    /** In a worker, nothing else starts processes, so every new child is this tree's, whatever its environment. */
    private static final boolean ALONE = Boolean.getBoolean("lpbench.worker");

    private final Set<ProcessHandle> earlier =
            ProcessHandle.current().children().collect(Collectors.toSet());
    private final String mark = UUID.randomUUID().toString();
    private final Set<ProcessHandle> others = new HashSet<>();
    private final Process root;
    private final long startedAt;
    private double seconds;

    /** Starts the program with no input. */
    ProcessTree(ProcessBuilder command) throws IOException {
        Orphans.adopt();
        command.environment().put(MARK, mark);
        startedAt = System.nanoTime();
        root = command.start();
        root.getOutputStream().close();
    }

    /** Waits for the program itself, and tells whether it exited within the given time from its start. */
    boolean awaitProgram(double limit) throws InterruptedException {
        while (!root.waitFor((long) Math.min(CENSUS_MILLISECONDS, 1000 * (limit - elapsed())), TimeUnit.MILLISECONDS)
                && elapsed() < limit) {
            root.descendants().forEach(others::add);
        }
        seconds = elapsed();
        return !root.isAlive();
    }

    /** Waits for the processes that the program left behind, and tells whether all of them ended in time. */
    boolean awaitRest(double limit) throws InterruptedException {
        while (census()) {
            while (anyAlive()) {
                Thread.sleep(TimeUnit.NANOSECONDS.toMillis(POLL_NANOSECONDS));
                seconds = elapsed();
                if (seconds >= limit) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a process that the program left behind has the file open. */
    boolean isUsing(Path file) {
        return census() && others.stream().anyMatch(process -> Orphans.hasOpen(process, file));
    }

    /** The time from the start to the end of the last process that was waited for. */
    double seconds() {
        return seconds;
    }

    /** The program's exit status, once it has exited. */
    int exitCode() {
        return root.exitValue();
    }

    @Override
    public void close() {
        double deadline = elapsed() + KILL_SECONDS;
        while ((census() || root.isAlive()) && elapsed() < deadline) {
            root.destroyForcibly();
            others.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(POLL_NANOSECONDS);
        }
    }

    /** Finds the tree's processes besides the program, and tells whether there are any. */
    private boolean census() {
        // A process that forks and exits during one reading of the process table hides its child from that reading.
        for (int reading = 0; reading < 2; reading++) {
            ProcessHandle.current()
                    .children()
                    .filter(child -> child.pid() != root.pid()
                            && (ALONE ? !earlier.contains(child) : Orphans.carries(child, mark)))
                    .forEach(others::add);
            root.descendants().forEach(others::add);
            Set.copyOf(others).forEach(process -> process.descendants().forEach(others::add));
        }
        return anyAlive();
    }

    private boolean anyAlive() {
        others.stream().filter(ProcessHandle::isAlive).forEach(Orphans::reap);
        others.removeIf(process -> !process.isAlive());
        return !others.isEmpty();
    }

    private double elapsed() {
        return (System.nanoTime() - startedAt) / 1e9;
    }
}
