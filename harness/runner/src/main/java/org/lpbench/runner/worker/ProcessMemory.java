package org.lpbench.runner.worker;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** The memory of processes: resident size where Linux tells it, which counts native solvers too. */
final class ProcessMemory {
    private ProcessMemory() {}

    /**
     * The bytes that processes hold together, with each shared page counted once, if that is more than the floor; otherwise
     * no more than the floor. Telling shared pages apart is slow, so it is done only where it could matter.
     */
    static long held(Collection<ProcessHandle> processes, long floor) {
        long summed = processes.stream().mapToLong(ProcessMemory::resident).sum();
        if (summed <= floor || processes.size() == 1) {
            return summed;
        }
        Map<ProcessHandle, Long> shares = new HashMap<>();
        processes.forEach(process -> shares.put(process, proportional(process)));
        // One that has ended meanwhile left its share to the others, so it would be counted twice.
        shares.keySet().removeIf(process -> resident(process) == 0);
        return shares.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The most that one process has held so far, or 0 where that is not known. */
    static long highWaterMark(ProcessHandle process) {
        return Proc.bytes(Proc.read(process.pid() + "/status"), "VmHWM:");
    }

    /** Starts a new high-water mark for this process, and returns what will read it. */
    static LongSupplier watchPeak() {
        try {
            Files.writeString(Path.of("/proc/self/clear_refs"), "5", StandardOpenOption.WRITE);
            return () -> highWaterMark(ProcessHandle.current());
        } catch (IOException notLinux) {
            List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
            pools.forEach(MemoryPoolMXBean::resetPeakUsage);
            return () -> pools.stream()
                    .mapToLong(pool -> pool.getPeakUsage().getUsed())
                    .sum();
        }
    }

    private static long resident(ProcessHandle process) {
        return Proc.bytes(Proc.read(process.pid() + "/status"), "VmRSS:");
    }

    /** The resident size, with each page divided among the processes that share it. */
    private static long proportional(ProcessHandle process) {
        long shared = Proc.bytes(Proc.read(process.pid() + "/smaps_rollup"), "Pss:");
        return shared > 0 ? shared : resident(process);
    }
}
