package io.sortsmith.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import io.sortsmith.VectorSort;
import java.lang.invoke.MethodHandle;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Times the cases of a suite in turn, one in each JMH iteration. Peers thus run side by side in time and in one JVM,
 * whose type profiles are mixed as a real program's are.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class SuiteBenchmark {
    private static final long WINDOW_NANOS = 100_000_000;
    private static final int MOST_WINDOWS = 100;

    /** The cases, in the form of {@link Jmh#encode}. */
    @Param("")
    public String cases;

    /** The native peer's program, or a dash. */
    @Param("-")
    public String program;

    /** Whether to call warmUp, rather than leave the choice of back end alone. */
    @Param("true")
    public boolean vectors;

    /** The JIT compiles each handle on its own, so a new one would start cold. */
    private final Map<Case, MethodHandle> handles = new HashMap<>();

    private List<Case> all;
    private int iteration;
    private Case current;
    private Workload workload;
    private MethodHandle handle;
    private @Nullable NativePeer peer;
    private boolean peerLoaded;

    /** What JMH's own clock does not see. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Counters {
        public long calls;
        public long bytes;
        public long nativeNanos;

        @Setup(Level.Iteration)
        public void reset() {
            calls = 0;
            bytes = 0;
            nativeNanos = 0;
        }
    }

    /** Compiles every contender fully, on short inputs, whose many calls reach the JIT's thresholds soonest. */
    @Setup(Level.Trial)
    public void warmUp() throws Throwable {
        all = Jmh.decode(Path.of(cases));
        peer = program.equals("-") ? null : new NativePeer(program);
        Set<Case> warmed = new HashSet<>();
        for (Case timed : all) {
            Contender contender = timed.contender();
            if (vectors && contender.compareTo(Contender.JDK) < 0) {
                openGate(timed.arrays());
                openGate(
                        contender == Contender.ARGSORT || contender == Contender.TOP
                                ? List.of(long[].class)
                                : timed.arrays());
            }
            List<Integer> lengths =
                    contender == Contender.KERNEL ? List.of(timed.length()) : List.of(7, 40, 300, 1 << 18);
            for (int length : lengths) {
                Case small = new Case(contender, timed.type(), contender == Contender.SELECT ? 1 << 18 : length);
                if (!contender.isNative()
                        && (length > 300
                                || !List.of(Contender.RADIX_INDIRECT, Contender.TOP, Contender.HEAP)
                                        .contains(contender))
                        && warmed.add(small)) {
                    exercise(small);
                }
            }
        }
    }

    @Setup(Level.Iteration)
    public void nextCase() throws Throwable {
        current = all.get(iteration % all.size());
        boolean fresh = iteration++ == 0 || !workload.serves(current);
        if (fresh) {
            workload = new Workload(current);
            peerLoaded = false;
        }
        if (!current.contender().isNative()) {
            handle = handle(current);
            if (fresh && current.length() == Comparison.MILLION) {
                // New arrays of this size take some passes to settle in the cache, which the first contender would pay.
                repeat(workload, current, handle, WINDOW_NANOS / 3);
            }
        } else if (!peerLoaded) {
            Objects.requireNonNull(peer).load(current.type(), workload.originals());
            peerLoaded = true;
        }
    }

    @Setup(Level.Invocation)
    public void refresh() {
        workload.refresh();
    }

    @Benchmark
    public void batch(Counters counters) throws Throwable {
        counters.calls++;
        if (current.contender().isNative()) {
            counters.nativeNanos += Objects.requireNonNull(peer).run(current);
        } else {
            long before = Allocation.bytes();
            workload.run(current, handle);
            counters.bytes += Allocation.bytes() - before;
        }
    }

    @TearDown(Level.Trial)
    public void close() {
        if (peer != null) {
            peer.close();
        }
    }

    private static void openGate(List<Class<?>> arrays) {
        if (!(arrays.size() == 1
                ? VectorSort.warmUp(arrays.get(0))
                : VectorSort.warmUp(arrays.get(0), arrays.get(1)))) {
            throw new IllegalStateException("no vector code to measure: " + VectorSort.status());
        }
    }

    private MethodHandle handle(Case timed) throws ReflectiveOperationException {
        Case key =
                new Case(timed.contender(), timed.type(), timed.contender() == Contender.SELECT ? timed.length() : 0);
        MethodHandle known = handles.get(key);
        if (known == null) {
            known = timed.contender().handle(timed);
            handles.put(key, known);
        }
        return known;
    }

    /** Repeats a case until a window of time passes in which no other thread, such as the JIT's, has work. */
    private void exercise(Case timed) throws Throwable {
        Workload small = new Workload(timed);
        MethodHandle contender = handle(timed);
        boolean parallel = timed.contender() == Contender.PARALLEL || timed.contender() == Contender.JDK_PARALLEL;
        for (int window = 0; window < (parallel ? 3 : MOST_WINDOWS); window++) {
            long others = otherThreadsNanos();
            long allocated = Allocation.bytes();
            repeat(small, timed, contender, WINDOW_NANOS);
            boolean boxes = timed.contender() == Contender.KERNEL && Allocation.bytes() - allocated > 1 << 20;
            if (!boxes && otherThreadsNanos() - others < WINDOW_NANOS / 5) {
                return;
            }
        }
    }

    private static void repeat(Workload inputs, Case timed, MethodHandle contender, long nanos) throws Throwable {
        long start = System.nanoTime();
        do {
            inputs.refresh();
            inputs.run(timed, contender);
        } while (System.nanoTime() - start < nanos);
    }

    private static long otherThreadsNanos() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
                - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
