package io.sortsmith.engine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ThreadTest {
    private record Job(boolean fails, CompletableFuture<String> outcome) implements SortsmithJob {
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
        SortsmithThread thread = new SortsmithThread(null);
        Job first = new Job(true, new CompletableFuture<>());
        Job second = new Job(false, new CompletableFuture<>());
        synchronized (thread) {
            thread.request(first);
            thread.request(second);
        }
        assertThat(second.outcome().get(1, TimeUnit.MINUTES)).isEqualTo("ran");
        assertThat(first.outcome()).isCompletedWithValue("broken");
    }

    @Test
    void refusesAJobIfNoThreadCanStart() {
        SortsmithThread thread = new SortsmithThread(work -> {
            throw new OutOfMemoryError("unable to create native thread");
        });
        assertThat(thread.request(new Job(false, new CompletableFuture<>()))).isFalse();
    }

    @Test
    void itsThreadHoldsOnToNothing() throws InterruptedException {
        InheritableThreadLocal<String> local = new InheritableThreadLocal<>();
        local.set("the caller's");
        AtomicReference<String> seen = new AtomicReference<>("nothing yet");
        Thread thread = SortsmithThread.SHARED.newThread(() -> seen.set(local.get()));
        assertThat(thread.isDaemon()).isTrue();
        assertThat(thread.getContextClassLoader()).isNull();
        thread.start();
        thread.join();
        assertThat(seen).hasValue(null);
    }
}
