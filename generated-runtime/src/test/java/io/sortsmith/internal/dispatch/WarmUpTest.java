package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.internal.backend.IntBackends;
import io.sortsmith.internal.backend.Watched;
import io.sortsmith.internal.elements.None;
import io.sortsmith.internal.policy.Route;
import io.sortsmith.internal.policy.Routes;
import io.sortsmith.kernels.internal.dispatch.SortsmithThread;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private final AtomicBoolean ran = new AtomicBoolean();

    @Test
    void theCheckOfResultsSeesLeavesThatDoNotSort() {
        Route<int[], None> scalar = Routes.scalar(IntBackends.scalar(), false);
        Route<int[], None> broken = Routes.scalar(Watched.withBrokenLeaves(scalar.backend()), false);
        assertThat(new SortTrial<>(scalar, scalar).agreesWithScalarCode()).isTrue();
        assertThat(new SortTrial<>(broken, scalar).agreesWithScalarCode()).isFalse();
    }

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
