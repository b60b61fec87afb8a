package io.sortsmith.benchmarks.experiments;

import com.tdunning.math.stats.Sort;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.kernels.v512.DoubleBitonic;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;

/** The stable order of 100 to 1,050 keys, which is what t-digest needs each time that its buffer is full. */
@SuppressWarnings("NullAway.Init")
public class Argsorts extends Experiment {
    private static final Ranges RANGES = new Ranges(100, 1050);
    private static final int[] OFFSETS = RANGES.offsets();

    /** The last two return new arrays. */
    public enum Case {
        DIGEST("DoubleBitonic.argsort into an array, against t-digest's Sort.stableSort"),
        DIGEST_WITH_REPEATS("the same on prices that repeat"),
        DOUBLES("VectorSort.argsort of doubles, against fastutil's radixSortIndirect"),
        FLOATS("VectorSort.argsort of floats, against fastutil's radixSortIndirect");

        private final String title;

        Case(String title) {
            this.title = title;
        }
    }

    @Param
    public Case which;

    @Override
    public String title() {
        return which.title;
    }

    @Override
    public Duel duel() {
        double[] keys = (double[]) Numbers.random("double", RANGES.total());
        return switch (which) {
            case DIGEST -> againstDigest(keys);
            case DIGEST_WITH_REPEATS ->
                againstDigest(Arrays.stream(keys)
                        .map(key -> Math.rint(100 * Math.exp(2 * key)) / 100)
                        .toArray());
            case DOUBLES -> {
                warmUp(double[].class);
                yield checked(pieces(keys), VectorSort::argsort, piece -> {
                    int[] order = IntStream.range(0, piece.length).toArray();
                    DoubleArrays.radixSortIndirect(order, piece, true);
                    return order;
                });
            }
            case FLOATS -> {
                warmUp(float[].class);
                List<float[]> pieces = pieces(keys).stream()
                        .map(piece -> (float[]) Numbers.as("float", piece))
                        .toList();
                yield checked(pieces, VectorSort::argsort, piece -> {
                    int[] order = IntStream.range(0, piece.length).toArray();
                    FloatArrays.radixSortIndirect(order, piece, true);
                    return order;
                });
            }
        };
    }

    private static Duel againstDigest(double[] keys) {
        DoubleBitonic.warmUp();
        int[] ours = new int[RANGES.longest()];
        int[] theirs = new int[RANGES.longest()];
        return checked(
                pieces(keys),
                piece -> {
                    DoubleBitonic.argsort(piece, 0, piece.length, ours);
                    return ours;
                },
                piece -> {
                    Sort.stableSort(theirs, piece, piece.length);
                    return theirs;
                });
    }

    /** An earlier build, which can take the peer's place, sorts longs to find an order. */
    private static void warmUp(Class<?> keys) {
        VectorSort.warmUp(keys);
        VectorSort.warmUp(long[].class);
    }

    private static List<double[]> pieces(double[] keys) {
        IntFunction<double[]> piece = i -> Arrays.copyOfRange(keys, OFFSETS[i - 1], OFFSETS[i]);
        return IntStream.range(1, OFFSETS.length).mapToObj(piece).toList();
    }

    /** Throws unless both contenders give the same indexes. */
    private static <K> Duel checked(List<K> pieces, Function<K, int[]> ours, Function<K, int[]> peer) {
        if (!pieces.stream().allMatch(piece -> Arrays.equals(ours.apply(piece), peer.apply(piece)))) {
            throw new IllegalStateException("the peer gives other indexes");
        }
        return new Duel(OFFSETS[OFFSETS.length - 1], job(pieces, ours), job(pieces, peer));
    }

    /** The last result is kept, so that the JIT cannot drop the work. */
    private static <K> Job job(List<K> pieces, Function<K, int[]> order) {
        int[][] last = new int[1][];
        return Job.of(() -> pieces.forEach(piece -> last[0] = order.apply(piece)));
    }
}
