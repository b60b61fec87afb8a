package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.dispatch.SortsmithThread;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private final AtomicBoolean ran = new AtomicBoolean();

    @Test
    void anInterruptedCallerStillWaitsForItsWork() {
        Thread.currentThread().interrupt();
        WarmUps.runAndWait(() -> ran.set(true), SortsmithThread.SHARED);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ran).isTrue();
    }

    @Test
    void aCallerDoesTheWorkItselfIfNoThreadCanStart() {
        WarmUps.runAndWait(() -> ran.set(true), work -> {
            throw new OutOfMemoryError("unable to create native thread");
        });
        assertThat(ran).isTrue();
    }
}
