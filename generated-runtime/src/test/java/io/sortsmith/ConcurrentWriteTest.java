package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Another thread stores into the range. The call ends, writes nothing outside it, and shows no key of another call. It
 * may throw, but the same call on keys that nobody disturbs must then be right.
 */
class ConcurrentWriteTest extends OnEachBackend {
    private static final int MARGIN = 70_000;
    private static final long OUTSIDE = -1;

    /** Keys of the range are even, and those of other calls are odd. */
    private static final long EVEN = 0x7FFF_FFFF_FFFF_FFFEL;

    /** Works on a range, and returns its median. */
    private interface Operation {
        long run(long[] a, int from, int to);
    }

    private static final Operation SORT = (a, from, to) -> {
        VectorSort.sort(a, from, to);
        return a[(from + to) / 2];
    };

    private static final List<Operation> OPERATIONS = List.of(
            SORT,
            SORT,
            SORT,
            (a, from, to) -> a[VectorSort.argsort(a, from, to)[(to - from) / 2]],
            (a, from, to) -> {
                VectorSort.select(a, from, to, (from + to) / 2);
                return a[(from + to) / 2];
            },
            (a, from, to) -> {
                VectorSort.sortByKey(a, new int[a.length], from, to);
                return a[(from + to) / 2];
            },
            (a, from, to) -> {
                VectorSort.stableSortByKey(a, new int[a.length], from, to);
                return a[(from + to) / 2];
            });

    @ParameterizedTest
    @ValueSource(ints = {100, 3000, 60_000})
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nothingLeavesOrEntersTheRange(int length) throws InterruptedException {
        long[] a = new long[length + 2 * MARGIN];
        long[] foreign = new SplittableRandom(1)
                .longs(Math.min(length, 40_000))
                .map(key -> key | 1)
                .toArray();
        long foreignMedian = Arrays.stream(foreign).sorted().toArray()[foreign.length / 2];
        Arrays.fill(a, OUTSIDE);
        SplittableRandom random = new SplittableRandom(3);
        disturb(
                writer -> a[MARGIN + writer.nextInt(length)] = (writer.nextLong() >>> writer.nextInt(40)) & EVEN,
                round -> {
                    Operation operation = OPERATIONS.get(round % OPERATIONS.size());
                    assertThat(operation.run(foreign.clone(), 0, foreign.length))
                            .isEqualTo(foreignMedian);
                    for (int i = 0; i < length; i++) {
                        a[MARGIN + i] = (round % 5 == 0 ? 1000L * (i % (length / 2)) : random.nextLong()) & EVEN;
                    }
                    boolean completed = completes(() -> operation.run(a, MARGIN, MARGIN + length));
                    assertUnmixed(i -> a[i], length, completed);
                    return completed;
                });
    }

    /** Ints have paths of their own, such as windows. With few bits, they get a count for every possible key. */
    @ParameterizedTest
    @CsvSource({"100, 32", "6000, 32", "30000, 32", "30000, 2", "30000, 4", "30000, 9"})
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nothingLeavesOrEntersARangeOfInts(int length, int bits) throws InterruptedException {
        int[] a = new int[length + 2 * MARGIN];
        int[] foreign = new SplittableRandom(1).ints(length).map(key -> key | 1).toArray();
        int[] foreignSorted = Arrays.stream(foreign).sorted().toArray();
        Arrays.fill(a, (int) OUTSIDE);
        SplittableRandom random = new SplittableRandom(3);
        disturb(writer -> a[MARGIN + writer.nextInt(length)] = (writer.nextInt() >> -bits) & (int) EVEN, round -> {
            int[] undisturbed = foreign.clone();
            VectorSort.sort(undisturbed);
            assertThat(undisturbed).isEqualTo(foreignSorted);
            for (int i = 0; i < length; i++) {
                a[MARGIN + i] = (random.nextInt() >> -bits >> (round % 3)) & (int) EVEN;
            }
            boolean completed = completes(() -> VectorSort.sort(a, MARGIN, MARGIN + length));
            assertUnmixed(i -> a[i], length, completed);
            return completed;
        });
    }

    /** Runs the rounds while another thread repeats a write. Each round returns whether its call ran to its end. */
    private static void disturb(Consumer<SplittableRandom> write, IntPredicate round) throws InterruptedException {
        AtomicBoolean done = new AtomicBoolean();
        Thread writer = new Thread(() -> {
            for (SplittableRandom random = new SplittableRandom(2); !done.get(); ) {
                write.accept(random);
                LockSupport.parkNanos(random.nextInt(64) == 0 ? 1000 : 0);
            }
        });
        writer.start();
        try {
            assertThat(IntStream.range(0, 24).filter(round).count())
                    .as("disturbed calls that ran to their end")
                    .isPositive();
        } finally {
            done.set(true);
            writer.join();
        }
    }

    private static void assertUnmixed(IntToLongFunction key, int length, boolean completed) {
        assertThat(IntStream.range(0, length + 2 * MARGIN)
                        .filter(i -> (i < MARGIN || i >= MARGIN + length)
                                ? key.applyAsLong(i) != OUTSIDE
                                : key.applyAsLong(i) % 2 != 0))
                .as("completed: %b", completed)
                .isEmpty();
    }

    private static boolean completes(Runnable call) {
        try {
            call.run();
            return true;
        } catch (ConcurrentModificationException | IndexOutOfBoundsException allowed) {
            return false;
        }
    }
}
