package org.lpbench.runner.worker;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** The memory of processes: resident size where Linux tells it, which counts native solvers too. */
final class ProcessMemory {
    private static final Path SELF = Path.of("/proc/self");

    private ProcessMemory() {}

    /** The resident bytes of a process and its descendants, or 0 where that is not known. */
    static long resident(ProcessHandle process) {
        return Stream.concat(Stream.of(process), process.descendants())
                .mapToLong(each -> statusBytes(Path.of("/proc", Long.toString(each.pid())), "VmRSS:"))
                .sum();
    }

    /** Starts a new high-water mark for this process, and returns what will read it. */
    static LongSupplier watchPeak() {
        try {
            Files.writeString(SELF.resolve("clear_refs"), "5", StandardOpenOption.WRITE);
            return () -> statusBytes(SELF, "VmHWM:");
        } catch (IOException notLinux) {
            List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
            pools.forEach(MemoryPoolMXBean::resetPeakUsage);
            return () -> pools.stream()
                    .mapToLong(pool -> pool.getPeakUsage().getUsed())
                    .sum();
        }
    }

    private static long statusBytes(Path process, String field) {
        try {
            return Files.readAllLines(process.resolve("status"), StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith(field))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }
}
