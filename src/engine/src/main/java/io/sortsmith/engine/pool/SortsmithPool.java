package io.sortsmith.engine.pool;

import io.sortsmith.engine.SortsmithSource;
import java.util.Arrays;

/**
 * Lends memory for the time of one call. It makes a new loan only while all others are lent. None belongs to a thread,
 * since a virtual thread may live for only one call.
 *
 * @param <L> the type of the loans
 */
@SortsmithSource.Generated
public abstract class SortsmithPool<L extends SortsmithLoan> {
    /** The loans that are tried first. There are more than processors, because a thread can be descheduled during a call. */
    private final int preferred = 2 * Runtime.getRuntime().availableProcessors() + 2;

    /** How many loans are kept at all. Further ones are dropped after use. */
    private final int most = 16 * preferred;

    /** To add a loan, the array is replaced by a copy, so that it can be read without a lock. */
    @SuppressWarnings({"all", "unchecked", "AvoidVolatileArray"})
    private volatile L[] all = (L[]) new SortsmithLoan[0];

    /** Starts with no loan. */
    protected SortsmithPool() {}

    /** Makes a loan. Only a preferred one may grow beyond a few kilobytes. */
    protected abstract L make(boolean isPreferred);

    /** Lends memory, which the caller must release. */
    public final L claim() {
        L[] loans = all;
        int rotated = Math.min(loans.length, preferred);
        int first = rotated <= 1 ? 0 : firstPlace(rotated);
        for (int i = 0; i < loans.length; i++) {
            int place = first + i < rotated ? first + i : first + i - rotated;
            L loan = loans[i < rotated ? place : i];
            if (loan.claim()) {
                return loan;
            }
        }
        return loans.length < most ? grow() : make(false);
    }

    /** Threads start at different places, so that they seldom share a cache line. Only later JDKs deprecate getId. */
    @SuppressWarnings({"all", "deprecation"})
    private static int firstPlace(int places) {
        return (int)
                ((Thread.currentThread().getId() * 0x9E3779B97F4A7C15L >>> Integer.SIZE) * places >>> Integer.SIZE);
    }

    private synchronized L grow() {
        int size = all.length;
        L loan = make(size < preferred);
        if (size < most) {
            L[] more = Arrays.copyOf(all, size + 1);
            more[size] = loan;
            all = more;
        }
        return loan;
    }
}
