package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Ranges;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Param;

/** Bytes and shorts, at the lengths that do not go to the JDK's counting sort, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class NarrowKeys extends Experiment {
    @Param({"byte 9-64", "byte 65-256", "short 9-256", "short 257-4096", "short 4097-65536"})
    public String input;

    @Override
    public String title() {
        return ranges().title(input.replaceFirst(" .*", ""));
    }

    @Override
    public Duel duel() {
        int[] offsets = ranges().offsets();
        byte[] bytes = new byte[2 * ranges().total()];
        new SplittableRandom(1).nextBytes(bytes);
        if (input.startsWith("byte")) {
            VectorSort.warmUp(byte[].class);
            return duel(bytes, offsets, VectorSort::sort, Arrays::sort);
        }
        VectorSort.warmUp(short[].class);
        short[] shorts = new short[ranges().total()];
        ByteBuffer.wrap(bytes).asShortBuffer().get(shorts);
        return duel(shorts, offsets, VectorSort::sort, Arrays::sort);
    }

    private static <A> Duel duel(A input, int[] offsets, Sorts.Sort<A> ours, Sorts.Sort<A> jdks) {
        return new Duel(
                offsets[offsets.length - 1],
                Job.onCopy(input, a -> Sorts.each(a, offsets, ours)),
                Job.onCopy(input, a -> Sorts.each(a, offsets, jdks)));
    }

    private Ranges ranges() {
        return Ranges.parse(input.replaceFirst(".* ", ""));
    }
}
