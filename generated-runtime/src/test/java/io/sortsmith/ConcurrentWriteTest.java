package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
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
        int completed = 0;
        AtomicBoolean done = new AtomicBoolean();
        Thread writer = new Thread(() -> {
            for (SplittableRandom random = new SplittableRandom(2); !done.get(); ) {
                a[MARGIN + random.nextInt(length)] = (random.nextLong() >>> random.nextInt(40)) & EVEN;
                LockSupport.parkNanos(random.nextInt(64) == 0 ? 1000 : 0);
            }
        });
        Arrays.fill(a, OUTSIDE);
        SplittableRandom random = new SplittableRandom(3);
        writer.start();
        try {
            for (int round = 0; round < 24; round++) {
                Operation operation = OPERATIONS.get(round % OPERATIONS.size());
                assertThat(operation.run(foreign.clone(), 0, foreign.length)).isEqualTo(foreignMedian);
                for (int i = 0; i < length; i++) {
                    a[MARGIN + i] = (round % 5 == 0 ? 1000L * (i % (length / 2)) : random.nextLong()) & EVEN;
                }
                boolean threw = !completes(operation, a, length);
                completed += threw ? 0 : 1;
                assertThat(IntStream.range(0, a.length)
                                .filter(i -> (i < MARGIN || i >= MARGIN + length) ? a[i] != OUTSIDE : a[i] % 2 != 0))
                        .as("threw: %b", threw)
                        .isEmpty();
            }
        } finally {
            done.set(true);
            writer.join();
        }
        assertThat(completed).as("disturbed calls that ran to their end").isPositive();
    }

    private static boolean completes(Operation operation, long[] a, int length) {
        try {
            operation.run(a, MARGIN, MARGIN + length);
            return true;
        } catch (ConcurrentModificationException | IndexOutOfBoundsException allowed) {
            return false;
        }
    }
}
