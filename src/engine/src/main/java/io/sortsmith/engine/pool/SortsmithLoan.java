package io.sortsmith.engine.pool;

import io.sortsmith.engine.SortsmithSource;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** Memory that a {@link SortsmithPool} lends to one call at a time. */
@SortsmithSource.Generated
public abstract class SortsmithLoan {
    private static final AtomicIntegerFieldUpdater<SortsmithLoan> BUSY =
            AtomicIntegerFieldUpdater.newUpdater(SortsmithLoan.class, "busy");

    /** 1 while it is lent. */
    private volatile int busy = 1;

    /** A new loan is lent to the thread that makes it. */
    protected SortsmithLoan() {}

    /** Gives it back, without the fence that a plain write costs. */
    public final void release() {
        BUSY.lazySet(this, 0);
    }

    /** Gives it back after an error. This calls nothing, so it finds room on the stack wherever lending did. */
    public final void releaseWithLittleStack() {
        busy = 0;
    }

    final boolean claim() {
        return busy == 0 && BUSY.compareAndSet(this, 0, 1);
    }
}
