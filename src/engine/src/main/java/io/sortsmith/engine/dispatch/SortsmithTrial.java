package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;

/** Runs some vector code on keys of its own. One thread at a time uses it. */
@SortsmithSource.Generated
public abstract class SortsmithTrial {
    /** How often a round calls each vector method. */
    public static final int CALLS_PER_ROUND = 32;

    /** The best of so many timings counts, so that a pause decides nothing. */
    static final int TRIES = 3;

    /** For the subclasses. */
    protected SortsmithTrial() {}

    /** Runs one piece of the code for the first time, which loads its classes. Returns whether further pieces follow. */
    protected abstract boolean introduce(int piece);

    /** Runs all kinds of the code once, which takes a few microseconds when it is compiled. */
    protected abstract void sample();

    /** Calls each vector method {@link #CALLS_PER_ROUND} times, and allocates nothing else. Most calls may be empty. */
    protected abstract void round();

    /** Hears that the code has settled and still allocates. Returns whether it has put other code in the place of some. */
    protected boolean replaceBoxedCode() {
        return false;
    }

    /** Whether vector code gives the results that scalar code gives. */
    protected abstract boolean agreesWithScalarCode();

    /** Returns the nanoseconds that vector or scalar code takes for keys whose order no branch predictor has learnt. */
    protected abstract long time(boolean vector);

    final boolean beatsScalarCode() {
        long vector = Long.MAX_VALUE;
        long scalar = Long.MAX_VALUE;
        for (int i = 0; i < TRIES; i++) {
            scalar = Math.min(scalar, time(false));
            vector = Math.min(vector, time(true));
        }
        return vector <= scalar;
    }
}
