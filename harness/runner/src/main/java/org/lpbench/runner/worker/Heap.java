package org.lpbench.runner.worker;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The worker's heap. It is given back to the system after each problem, so that peak memory belongs to one problem. The
 * first use of each page is then slow, which can multiply the time of a short solve.
 */
final class Heap {
    private static final String MOST_FREE = "MaxHeapFreeRatio";
    private static final String LEAST_FREE = "MinHeapFreeRatio";

    /** In a heap that has shrunk to a few megabytes, a solver would spend its time on collections. */
    private static final long ROOMY_BYTES = 128L << 20;

    private Heap() {}

    /** Collects the garbage but keeps its pages, so that the next round finds them ready, and has room. */
    static void recycle() {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            String most = options.getVMOption(MOST_FREE).getValue();
            String least = options.getVMOption(LEAST_FREE).getValue();
            options.setVMOption(MOST_FREE, "100");
            System.gc();
            Runtime runtime = Runtime.getRuntime();
            // A larger heap is left as it is, since growing it would hand the next round untouched pages.
            if (runtime.totalMemory() < ROOMY_BYTES) {
                long live = runtime.totalMemory() - runtime.freeMemory();
                options.setVMOption(LEAST_FREE, Long.toString(Math.min(96, 100 - 100 * live / ROOMY_BYTES)));
                System.gc();
            }
            options.setVMOption(LEAST_FREE, least);
            options.setVMOption(MOST_FREE, most);
        } catch (IllegalArgumentException notHotSpot) {
            // Another JVM reuses its pages when it sees fit.
        }
    }
}
