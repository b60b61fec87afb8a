package io.sortsmith.internal.dispatch;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** What the module {@code jdk.management} can tell, where it is present. */
final class HotSpot {
    private static final boolean PRESENT =
            ModuleLayer.boot().findModule("jdk.management").isPresent();

    private HotSpot() {}

    /** The value of a HotSpot option, or empty. */
    static String option(String name) {
        try {
            return PRESENT
                    ? ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                            .getVMOption(name)
                            .getValue()
                    : "";
        } catch (RuntimeException | LinkageError e) {
            return "";
        }
    }

    /** The bytes that this thread has allocated, or a negative number. */
    static long allocatedBytes() {
        try {
            return PRESENT ? Threads.BEAN.getCurrentThreadAllocatedBytes() : -1;
        } catch (RuntimeException | LinkageError e) {
            return -1;
        }
    }

    /** As on a virtual thread. */
    static boolean countsOnlyOnOtherThreads() {
        return PRESENT && allocatedBytes() < 0;
    }

    /** Looked up once, as the lookup itself allocates. */
    private static final class Threads {
        static final ThreadMXBean BEAN = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    }
}
