package com.acme;

import com.acme.sort.IntBitonic;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Sorts a million random ints in ranges of one length. The scores are nanoseconds a key. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RandomInts.KEYS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class RandomInts {
    static final int KEYS = 1_000_000;

    @Param({"200", "1000000"})
    public int length;

    private final int[] input = new Random(1).ints(KEYS).toArray();
    private final int[] keys = new int[KEYS];

    @Setup(Level.Invocation)
    public void refresh() {
        System.arraycopy(input, 0, keys, 0, KEYS);
    }

    @Benchmark
    public void generated() {
        for (int from = 0; from < KEYS; from += length) {
            IntBitonic.sort(keys, from, from + length);
        }
    }

    @Benchmark
    public void jdk() {
        for (int from = 0; from < KEYS; from += length) {
            Arrays.sort(keys, from, from + length);
        }
    }
}
