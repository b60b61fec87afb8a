package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;

/** What a gate asks of the warm-up of its vector code. A class without vector code is written without any warm-up. */
@SortsmithSource.Generated
public interface SortsmithWarming extends Runnable {
    /** Whether {@link #width} is known. */
    boolean isLoaded();

    /** Returns the width that serves now or will once it is compiled, or 0. */
    int width();

    /** Has vector code serve at once, if it links. */
    void force();

    /** Takes one step and returns true, or leaves the steps to a thread. */
    boolean advance();

    /** Returns false, having gone back to scalar code, if the vector code turns out to be no longer compiled. */
    boolean staysWarm(long keys);
}
