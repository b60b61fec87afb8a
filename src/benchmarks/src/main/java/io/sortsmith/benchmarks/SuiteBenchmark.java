package io.sortsmith.benchmarks;

import io.sortsmith.VectorSort;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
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
    private static final long WARMING_NANOS = 150_000_000;

    /** The cases, in the form of {@link Jmh#encode}. */
    @Param("")
    public String cases;

    /** The native peer's program, or a dash. */
    @Param("-")
    public String program;

    /** Whether to call warmUp, rather than leave the choice of back end alone. */
    @Param("true")
    public boolean vectors;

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
            List<Integer> lengths = contender == Contender.KERNEL ? List.of(timed.length()) : List.of(300, 1 << 18);
            for (int length : lengths) {
                Case small = new Case(contender, timed.type(), contender == Contender.SELECT ? 1 << 18 : length);
                if (!contender.isNative()
                        && (length > 300 || contender != Contender.RADIX_INDIRECT)
                        && warmed.add(small)) {
                    exercise(small);
                }
            }
        }
    }

    @Setup(Level.Iteration)
    public void nextCase() throws ReflectiveOperationException, IOException {
        current = all.get(iteration % all.size());
        if (iteration++ == 0 || !workload.serves(current)) {
            workload = new Workload(current);
            peerLoaded = false;
        }
        if (!current.contender().isNative()) {
            handle = current.contender().handle(current);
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

    private static void exercise(Case timed) throws Throwable {
        Workload small = new Workload(timed);
        MethodHandle contender = timed.contender().handle(timed);
        long start = System.nanoTime();
        long allocated;
        do {
            small.refresh();
            long before = Allocation.bytes();
            small.run(timed, contender);
            allocated = Allocation.bytes() - before;
        } while (System.nanoTime() - start
                < WARMING_NANOS * (timed.contender() == Contender.KERNEL && allocated > 0 ? 100 : 1));
    }
}
