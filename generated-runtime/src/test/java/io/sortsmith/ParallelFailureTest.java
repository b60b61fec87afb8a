package io.sortsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.internal.parallel.Crew;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parallel sorts in pools that misbehave. */
class ParallelFailureTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPoolThatCannotStartThreadsLosesNoKeyAndNoScratch(boolean error) throws Exception {
        for (int allowed = 1; allowed <= 3; allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            ForkJoinPool pool = new ForkJoinPool(
                    6,
                    owner -> {
                        if (left.getAndDecrement() > 0) {
                            return ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                        }
                        if (error) {
                            throw new InternalError("no thread");
                        }
                        throw new IllegalStateException("no thread");
                    },
                    null,
                    false);
            Rows rows = new Rows(Kind.LONG, null, Input.RANDOM, 700_000, allowed);
            CompletableFuture.runAsync(() -> rows.callOnRange("parallelSort"), pool)
                    .get();
            Rows next = new Rows(Kind.LONG, null, Input.RANDOM, 100_000, allowed);
            next.callOnRange("sort");
            rows.assertSorted(false);
            next.assertSorted(false);
            pool.shutdown();
        }
    }

    @Test
    void noJobOutlivesACallThatThrows() throws Exception {
        ForkJoinPool pool = new ForkJoinPool(2);
        CompletableFuture<Void> begun = new CompletableFuture<>();
        AtomicBoolean ended = new AtomicBoolean();
        Crew crew = new Crew(2);
        Runnable slow = () -> {
            begun.complete(null);
            LockSupport.parkNanos(100_000_000);
            ended.set(true);
        };
        Runnable failing = () -> {
            crew.add(slow);
            while (!begun.isDone()) {
                Thread.onSpinWait();
            }
            throw new InternalError("broken");
        };
        assertThatThrownBy(() -> CompletableFuture.runAsync(() -> crew.run(failing), pool)
                        .get())
                .hasRootCauseMessage("broken");
        assertThat(ended).isTrue();
        pool.shutdown();
    }
}
