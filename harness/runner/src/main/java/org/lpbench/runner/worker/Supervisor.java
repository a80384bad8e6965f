package org.lpbench.runner.worker;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpbench.api.Status;
import org.lpbench.runner.experiment.SolveLimits;

/**
 * Looks at a worker now and then while it works: at its memory, and at what the machine does to its solves.
 *
 * <p>A worker may hold the memory limit, a sixteenth more, and the JVM's own overhead. Pages that its processes share
 * count once.
 */
final class Supervisor {
    /** What the JVM itself may hold beyond a full heap: code, stacks and the collector's tables. */
    private static final long JVM_OVERHEAD = 320L << 20;

    private static final double POLL_SECONDS = 0.05;

    /** A poll that returns this much too late shows that the whole run stood still. */
    private static final double STANDSTILL_SECONDS = 0.15;

    /** The same where the load is ignored, since load delays a poll too. */
    private static final double LOADED_STANDSTILL_SECONDS = 1.5;

    private static final double LONGEST_INTERVAL = 0.2;

    /** A command's memory is known only while it lives, so a young one is looked at often. */
    private static final double SHORTEST_INTERVAL = 0.002;

    private static final double INTERVAL_SHARE_OF_AGE = 0.05;

    /** Looking takes a core from the solver, so the interval is at least this many times as long as a look. */
    private static final double LEAST_IDLE_RATIO = 10;

    private final WorkerTree tree;
    private final SolveLimits limits;
    private boolean command;
    private long commandPeak;
    private @Nullable RoundWatch round;
    private Interference interference = Interference.NONE;
    private double roundStartedAt;
    private double inspectedAt = now();
    private double dueAt;
    private double countedAt;
    private double countedWork;
    private double standstillBeforeRound;

    Supervisor(WorkerTree tree, SolveLimits limits) {
        this.tree = tree;
        this.limits = limits;
    }

    /** Forgets the last solve. The next one runs in other processes if it is a command's. */
    void beginSolve(boolean isCommand) {
        command = isCommand;
        commandPeak = 0;
        standstillBeforeRound = 0;
        round = null;
        interference = Interference.NONE;
    }

    void beginRound() {
        roundStartedAt = now();
        round = new RoundWatch(tree);
        // The round began before its notice arrived, so a standstill that held up the notice may have fallen in it.
        round.standstill(standstillBeforeRound);
        standstillBeforeRound = 0;
        inspectedAt = now();
        dueAt = inspectedAt + (command ? 0 : LONGEST_INTERVAL);
    }

    /** Ends the round, if one is open, and returns what the last round suffered. */
    Interference endRound() {
        if (round != null) {
            interference = round.finish();
            round = null;
        }
        return interference;
    }

    /** The most that the solve's own processes were seen to hold, or null if none was seen. */
    @Nullable
    Long commandPeak() {
        return commandPeak > 0 ? commandPeak : null;
    }

    long millisecondsToWait() {
        return (long) Math.ceil(1e3 * Math.min(POLL_SECONDS, dueAt - now()));
    }

    /** An open round goes on counting from the wait that opened it, so that no pause falls between two waits. */
    void startCounting() {
        if (round == null) {
            count();
        }
    }

    private void count() {
        countedAt = now();
        countedWork = ownWork();
    }

    /** The time since the last count, without any for which the run stood still. It must be called after each wait. */
    double secondsAwake() {
        double before = countedAt;
        double workBefore = countedWork;
        count();
        double late = (countedAt - before) - (countedWork - workBefore) - POLL_SECONDS;
        double standstill = late > (Load.isIgnored() ? LOADED_STANDSTILL_SECONDS : STANDSTILL_SECONDS) ? late : 0;
        if (round != null) {
            round.standstill(standstill);
        } else {
            standstillBeforeRound += standstill;
        }
        return countedAt - before - standstill;
    }

    void lookIfDue() throws WorkerProcess.LostException {
        double startedAt = now();
        if (startedAt < dueAt) {
            return;
        }
        boolean commandRuns = command && round != null;
        double interval = LONGEST_INTERVAL;
        if (commandRuns) {
            List<ProcessHandle> processes = tree.programs();
            processes.forEach(process -> commandPeak = Math.max(commandPeak, ProcessMemory.highWaterMark(process)));
            commandPeak = Math.max(commandPeak, ProcessMemory.held(processes, commandPeak));
            double byAge = SHORTEST_INTERVAL + INTERVAL_SHARE_OF_AGE * (startedAt - roundStartedAt);
            double byCost = LEAST_IDLE_RATIO * (now() - startedAt);
            interval = Math.min(LONGEST_INTERVAL, Math.max(byAge, byCost));
        }
        dueAt = now() + interval;
        if (startedAt - inspectedAt >= (commandRuns ? LONGEST_INTERVAL / 4 : 0)) {
            inspectedAt = startedAt;
            inspect();
        }
    }

    private void inspect() throws WorkerProcess.LostException {
        if (round != null) {
            round.sample();
        }
        long allowed = limits.memoryBytes() + limits.memoryBytes() / 16 + JVM_OVERHEAD;
        long held = ProcessMemory.held(tree.processes(), allowed);
        if (held > allowed) {
            throw new WorkerProcess.LostException(
                    Status.MEMORY_LIMIT, "killed at " + (held >> 20) + " MiB of resident memory");
        }
    }

    private static double ownWork() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }
}
