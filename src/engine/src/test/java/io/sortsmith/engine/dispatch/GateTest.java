package io.sortsmith.engine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sortsmith.engine.dispatch.SortsmithWarmUp.State;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GateTest {
    private final FakeGate gate = new FakeGate(new FakeGate.AnyWidth());

    @BeforeEach
    void needsAJvmThatCompilesVectors() {
        String obstacle = new SortsmithTerms().obstacle();
        assumeTrue(obstacle.isEmpty(), obstacle);
    }

    @Test
    void scalarCodeComesFirstAndVectorCodeOnlyAfterASecond() {
        long start = System.nanoTime();
        while (gate.warmUpSoFar() == null) {
            gate.call(5);
        }
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(TimeUnit.SECONDS.toNanos(1));
        assertThat(gate.events).startsWith("scalar");
        while (gate.state() == State.COLD) {
            gate.call(5);
        }
        assertThat(gate.bits).isEqualTo(256);
        assertThat(gate.start(10)).as("no call is timed any more").isZero();
    }

    @Test
    void aWrongResultIsReportedAndNeverServes() {
        gate.right = false;
        assertThat(gate.warmUp()).isZero();
        gate.right = true;
        assertThat(gate.warmUp()).isZero();
        assertThat(gate.state()).isEqualTo(State.REFUSED);
        assertThat(gate.started().failure()).contains("wrong result");
    }

    @Test
    void codeThatAllocatesNothingMustStillWinItsRace() {
        gate.quicker = false;
        assertThat(gate.warmUp()).isZero();
        assertThat(gate.started().failure()).contains("scalar code was quicker");
        gate.quicker = true;
        assertThat(gate.warmUp()).isEqualTo(256);
        assertThat(gate.isWarm()).isTrue();
    }

    @Test
    void codeThatStaysBoxedIsReplacedBeforeItIsGivenUp() {
        AtomicReference<byte[]> garbage = new AtomicReference<>();
        gate.onRound = () -> garbage.set(new byte[1 << 14]);
        gate.onBoxed = () -> {
            gate.onRound = () -> {};
            return true;
        };
        assertThat(gate.warmUp()).isEqualTo(256);
        assertThat(gate.isWarm()).isTrue();
    }

    @Test
    void aPassingFailureLeavesRoomForAnotherAttempt() {
        gate.onLoad = () -> {
            throw new OutOfMemoryError();
        };
        assertThat(gate.warmUp()).isZero();
        assertThat(gate.state()).as("more work starts it again").isEqualTo(State.COLD);
        gate.started().fail(new AssertionError());
        assertThat(gate.state()).isEqualTo(State.GAVE_UP);
        gate.onLoad = () -> {};
        assertThat(gate.warmUp()).isEqualTo(256);
    }

    @Test
    void noFailureReachesACallerThatPays() {
        leaveCold(gate);
        AtomicInteger failures = new AtomicInteger();
        gate.onRound = () -> {
            failures.incrementAndGet();
            throw new AssertionError();
        };
        gate.call(1);
        assertThat(failures).hasValue(1);
        assertThat(gate.isWarm()).isFalse();
    }

    @Test
    void codeThatWasThrownAwayIsWarmedUpAgain() {
        assertThat(gate.warmUp()).isEqualTo(256);
        gate.onSample = () -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        assertThat(gate.start(10_000)).isNotZero();
        assertThat(gate.isWarm()).isFalse();
        gate.onSample = () -> {};
        while (gate.state() == State.COLD) {
            gate.call(1);
        }
        assertThat(gate.isWarm()).isTrue();
    }

    @Test
    void aTypeWhoseThreadCannotStartIsNotWarmingUp() {
        FakeGate threadless = new FakeGate(new FakeGate.AnyWidth() {
            @Override
            public boolean callersPay() {
                return false;
            }
        });
        leaveCold(threadless);
        threadless.call(1);
        assertThat(threadless.state()).isEqualTo(State.COLD);
        assertThat(threadless.started().failure()).contains("no thread could be started");
    }

    @Test
    void aPauseOfTheProcessDoesNotExhaustThePatience() {
        AtomicReference<byte[]> garbage = new AtomicReference<>();
        gate.onRound = () -> garbage.set(new byte[1 << 16]);
        SortsmithProgress progress = new SortsmithProgress(gate.load(256, 256));
        progress.runBatch();
        progress.spend(TimeUnit.HOURS.toNanos(1));
        assertThat(progress.isHopeless()).isFalse();
        for (int batch = 0; batch < 200; batch++) {
            assertThat(progress.runBatch()).isFalse();
            progress.spend(100_000_000);
        }
        assertThat(progress.isHopeless()).isTrue();
    }

    /** An interrupted warm-up loads the code, and leaves the rest to later calls. */
    private static void leaveCold(FakeGate gate) {
        Thread.currentThread().interrupt();
        assertThat(gate.warmUp()).isEqualTo(256);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(gate.isWarm()).isFalse();
    }
}
