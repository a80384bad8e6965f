package org.lpbench.runner.worker;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A worker with all the processes that it has started, seen from outside. */
final class WorkerTree {
    /** In a stat file, after the state: the user and system times of the process, and then of its ended children. */
    private static final int FIRST_TIME_FIELD = 11;

    private static final int TIME_FIELDS = 4;

    /** A killed process goes at once unless it is stuck in the kernel, and then waiting does not help. */
    private static final int KILL_ROUNDS = 200;

    private static final long KILL_PAUSE_NANOSECONDS = 2_500_000;
    private static final long POLL_MILLISECONDS = 10;

    /** The JVM's compiler and concurrent collector, by the start of their threads' names. */
    private static final List<String> HOUSEKEEPING = List.of("(C1 Compiler", "(C2 Compiler", "(G1 ", "(Sweeper");

    /**
     * A thread as the scheduler sees it.
     *
     * @param state R if it runs or wants to, and T if a signal has stopped it
     * @param waitedSeconds the time for which it wanted to run and had no core
     */
    record Task(String id, char state, double ranSeconds, double waitedSeconds) {}

    private final ProcessHandle worker;
    private final Set<ProcessHandle> descendants = new HashSet<>();
    private String lastPid = "";

    WorkerTree(ProcessHandle worker) {
        this.worker = worker;
    }

    /** The processes that the worker has started and that still run, also those whose parent has gone. */
    List<ProcessHandle> descendants() {
        // A census reads the whole process table, and finds nothing new unless the system has given out a new id.
        String load = Proc.read("loadavg");
        String newest = load.substring(load.lastIndexOf(' ') + 1);
        if (newest.isEmpty() || !newest.equals(lastPid)) {
            worker.descendants().forEach(descendants::add);
        }
        lastPid = newest;
        descendants.removeIf(WorkerTree::hasEnded);
        return List.copyOf(descendants);
    }

    /** The descendants that run a program of their own. Until a new process has loaded one, its memory is the worker's. */
    List<ProcessHandle> programs() {
        String own = Proc.read(worker.pid() + "/cmdline");
        return descendants().stream()
                .filter(process -> !Proc.read(process.pid() + "/cmdline").equals(own))
                .toList();
    }

    List<ProcessHandle> processes() {
        return Stream.concat(Stream.of(worker), descendants().stream()).toList();
    }

    /** The threads of all the processes, apart from the worker's housekeeping. */
    List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        for (ProcessHandle process : processes()) {
            String folder = process.pid() + "/task/";
            String[] ids = new File("/proc/" + folder).list();
            for (String id : ids == null ? new String[0] : ids) {
                String stat = Proc.read(folder + id + "/stat");
                int nameEnd = stat.lastIndexOf(") ");
                if (nameEnd >= 0
                        && !(process.equals(worker) && HOUSEKEEPING.stream().anyMatch(stat::contains))) {
                    String[] times = Proc.read(folder + id + "/schedstat").split(" ", -1);
                    boolean known = times.length > 2;
                    tasks.add(new Task(
                            id,
                            stat.charAt(nameEnd + 2),
                            known ? Long.parseLong(times[0]) / 1e9 : 0,
                            known ? Long.parseLong(times[1]) / 1e9 : 0));
                }
            }
        }
        return tasks;
    }

    /** The processor time of the whole tree so far. */
    double cpuSeconds() {
        return processes().stream().mapToDouble(WorkerTree::cpuSeconds).sum();
    }

    /** The processor time of a process and of its children that have ended. */
    static double cpuSeconds(ProcessHandle process) {
        String[] fields = Proc.statFields(Proc.read(process.pid() + "/stat"));
        return Proc.TICK_SECONDS
                * Stream.of(fields)
                        .skip(FIRST_TIME_FIELD)
                        .limit(TIME_FIELDS)
                        .mapToLong(Long::parseLong)
                        .sum();
    }

    /** Waits until no thread wants to run, and tells whether that came about in time. */
    boolean awaitRest(double seconds) throws InterruptedException {
        long end = System.nanoTime() + (long) (1e9 * seconds);
        while (tasks().stream().anyMatch(task -> task.state == 'R')) {
            if (System.nanoTime() > end) {
                return false;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        return true;
    }

    /** Ends every process. The worker goes last, since until then it adopts the children of those that die. */
    void kill() {
        for (int round = 0; round < KILL_ROUNDS && !descendants().isEmpty(); round++) {
            List.copyOf(descendants).forEach(process -> process.descendants().forEach(descendants::add));
            descendants.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(KILL_PAUSE_NANOSECONDS);
        }
        worker.destroyForcibly();
    }

    /** Java counts a process as alive until its parent has collected it. */
    private static boolean hasEnded(ProcessHandle process) {
        String status = Proc.read(process.pid() + "/status");
        return !process.isAlive()
                || (Proc.value(status, "State:").startsWith("Z")
                        && Proc.value(status, "Threads:").equals("1"));
    }
}
