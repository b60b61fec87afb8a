package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;

/** A warm-up that a thread can do. */
@SortsmithSource.Generated
public interface SortsmithJob extends Runnable {
    /** Hears what {@link #run} threw. */
    void fail(Throwable cause);
}
