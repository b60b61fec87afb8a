package io.sortsmith.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A gate whose vector code a test describes. By default that code is compiled, right and quicker than scalar code. */
final class FakeGate extends SortsmithGate implements SortsmithCode {
    /** Terms that let any processor have vector code. */
    static class AnyWidth extends SortsmithTerms {
        @Override
        public int widest(int offered) {
            return 512;
        }
    }

    final List<String> events = new ArrayList<>();
    Runnable onLoad = () -> {};
    Runnable onRound = () -> {};
    Runnable onSample = () -> {};
    BooleanSupplier onBoxed = () -> false;
    boolean right = true;
    boolean quicker = true;

    private final SortsmithTerms terms;

    FakeGate(SortsmithTerms terms) {
        this.terms = terms;
    }

    /** A call on many keys that takes about so long. */
    void call(long millis) {
        long keys = 1000 * millis + 10_000;
        long started = start(keys);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
        stop(started, keys);
    }

    SortsmithWarmUp.State state() {
        return started().state();
    }

    SortsmithWarmUp started() {
        return (SortsmithWarmUp) warmUpSoFar();
    }

    @Override
    protected SortsmithWarming newWarmUp() {
        return new SortsmithWarmUp(this, terms);
    }

    @Override
    protected void prepareScalarCode() {
        events.add("scalar");
    }

    @Override
    public int[] widths() {
        return new int[] {256};
    }

    @Override
    public int shuffledLanes(int width) {
        return 0;
    }

    @Override
    public SortsmithTrial load(int width, int widest) {
        events.add("load");
        onLoad.run();
        return new SortsmithTrial() {
            @Override
            protected boolean introduce(int piece) {
                return false;
            }

            @Override
            protected void sample() {
                onSample.run();
            }

            @Override
            protected void round() {
                onRound.run();
            }

            @Override
            protected boolean replaceBoxedCode() {
                return onBoxed.getAsBoolean();
            }

            @Override
            protected boolean agreesWithScalarCode() {
                return right;
            }

            @Override
            protected long time(boolean vector) {
                return vector == quicker ? 1 : 2;
            }
        };
    }
}
