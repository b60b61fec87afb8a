package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sortsmith.internal.backend.IntBackends;
import io.sortsmith.internal.backend.Vectorizer;
import io.sortsmith.internal.backend.Watched;
import io.sortsmith.internal.elements.None;
import io.sortsmith.internal.policy.Routes;
import io.sortsmith.internal.scratch.Pool;
import io.sortsmith.kernels.internal.kernels.SortsmithProgress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static final WarmUpThread NO_THREAD = new WarmUpThread(work -> {
        throw new OutOfMemoryError("unable to create native thread");
    });

    private static final class Job implements WarmUpThread.Job {
        private final CompletableFuture<String> outcome = new CompletableFuture<>();
        private final boolean fails;

        Job(boolean fails) {
            this.fails = fails;
        }

        @Override
        public void run() {
            if (fails) {
                throw new AssertionError("broken");
            }
            outcome.complete("ran");
        }

        @Override
        public void fail(Throwable cause) {
            outcome.complete(cause.getMessage());
        }
    }

    @Test
    void anErrorInOneJobLeavesTheNextItsTurn() throws Exception {
        WarmUpThread thread = new WarmUpThread(null);
        Job first = new Job(true);
        Job second = new Job(false);
        synchronized (thread) {
            thread.request(first, 0);
            thread.request(second, 0);
        }
        assertThat(second.outcome.get(1, TimeUnit.MINUTES)).isEqualTo("ran");
        assertThat(first.outcome).isCompletedWithValue("broken");
    }

    @Test
    void aTypeWhoseThreadCannotStartIsNotWarmingUp() {
        WarmUp<int[], None> warmUp =
                new WarmUp<>(new Pool<>(Routes.scalar(IntBackends.scalar(), false)), new IntBackends(), NO_THREAD);
        assumeTrue(Platform.backgroundObstacle().isEmpty(), "needs two processors");
        warmUp.request(0);
        assertThat(warmUp.state()).isEqualTo(WarmUp.State.COLD);
        assertThat(warmUp.failure()).contains("no thread could be started");
    }

    @Test
    void aPassingFailureLeavesRoomForAnotherAttempt() {
        assumeTrue(Inside.suitsVectorCode(), "needs AVX2 and two processors");
        AtomicInteger attempts = new AtomicInteger();
        WarmUp<int[], None> warmUp = warmUpOf(scalar -> {
            attempts.incrementAndGet();
            throw new OutOfMemoryError();
        });
        assertThat(warmUp.runForCaller()).isFalse();
        assertThat(warmUp.state()).as("more work starts it again").isEqualTo(WarmUp.State.COLD);
        warmUp.fail(new AssertionError());
        assertThat(warmUp.state()).isEqualTo(WarmUp.State.GAVE_UP);
        assertThat(warmUp.runForCaller()).isFalse();
        assertThat(attempts).hasValue(2);
    }

    @Test
    void aWrongResultIsReportedAndNeverServes() {
        assumeTrue(Inside.suitsVectorCode(), "needs AVX2 and two processors");
        WarmUp<int[], None> warmUp = warmUpOf(Watched::withBrokenLeaves);
        assertThat(warmUp.runForCaller()).isFalse();
        assertThat(warmUp.state()).isEqualTo(WarmUp.State.REFUSED);
        assertThat(warmUp.failure()).contains("wrong result");
    }

    private static WarmUp<int[], None> warmUpOf(Vectorizer<int[], None> vectorizer) {
        return new WarmUp<>(new Pool<>(Routes.scalar(IntBackends.scalar(), false)), vectorizer, NO_THREAD);
    }

    @Test
    void anInterruptedCallerStillWaitsForItsWork() {
        Job job = new Job(false);
        Thread.currentThread().interrupt();
        new WarmUpThread(null).runAndWait(job);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(job.outcome).isCompletedWithValue("ran");
    }

    @Test
    void aCallerDoesTheWorkItselfIfNoThreadCanStart() {
        Job job = new Job(false);
        NO_THREAD.runAndWait(job);
        assertThat(job.outcome).isCompletedWithValue("ran");
    }

    @Test
    void aPauseOfTheProcessDoesNotExhaustThePatience() {
        SortsmithProgress progress = new SortsmithProgress() {
            private final AtomicReference<byte[]> garbage = new AtomicReference<>();

            @Override
            protected void round() {
                garbage.set(new byte[1 << 16]);
            }

            @Override
            protected boolean beatsScalarCode() {
                return true;
            }
        };
        progress.runBatch();
        progress.spend(TimeUnit.HOURS.toNanos(1));
        assertThat(progress.isHopeless()).isFalse();
        for (int batch = 0; batch < 200; batch++) {
            assertThat(progress.runBatch()).isFalse();
            progress.spend(100_000_000);
        }
        assertThat(progress.isHopeless()).isTrue();
    }
}
