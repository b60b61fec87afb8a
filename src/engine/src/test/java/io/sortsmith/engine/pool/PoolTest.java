package io.sortsmith.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PoolTest {
    private final SortsmithArrays<int[]> pool = new SortsmithArrays<>(int[].class, 4, false);

    @Test
    void lendsAgainWhatWasGivenBack() {
        SortsmithLoan first = pool.claim();
        assertThat(pool.claim()).isNotSameAs(first);
        first.release();
        assertThat(pool.claim()).isSameAs(first);
    }

    @Test
    void keepsANumberOfLoansThatTheProcessorsBound() {
        int most = 32 * (Runtime.getRuntime().availableProcessors() + 1);
        List<?> kept = claimAndRelease(2 * most);
        assertThat(claimAndRelease(2 * most).stream().filter(kept::contains)).hasSize(most);
    }

    @Test
    void lendsNothingToTwoThreadsAtOnce() {
        assertThat(IntStream.range(0, 4000).parallel().filter(number -> {
                    SortsmithArrays.Loan<int[]> loan = pool.claim();
                    loan.keys[0] = number;
                    LockSupport.parkNanos(1);
                    boolean shared = loan.keys[0] != number;
                    loan.release();
                    return shared;
                }))
                .isEmpty();
    }

    private List<?> claimAndRelease(int count) {
        List<SortsmithArrays.Loan<int[]>> loans =
                Stream.generate(pool::claim).limit(count).toList();
        loans.forEach(SortsmithLoan::release);
        return loans;
    }
}
