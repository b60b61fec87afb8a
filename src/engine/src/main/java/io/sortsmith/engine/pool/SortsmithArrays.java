package io.sortsmith.engine.pool;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.jvm.SortsmithHeadroom;
import java.lang.reflect.Array;

/**
 * Lends short arrays to kernels and networks.
 *
 * @param <A> the type of the arrays
 */
@SortsmithSource.Generated
public final class SortsmithArrays<A> extends SortsmithPool<SortsmithArrays.Loan<A>> {
    private final Class<A> type;
    private final int length;
    private final boolean hasValues;

    /** Each loan has an array of keys, and perhaps one of values, of that type and length. */
    public SortsmithArrays(Class<A> type, int length, boolean hasValues) {
        this.type = type;
        this.length = length;
        this.hasValues = hasValues;
        // The first loan initialises its class.
        SortsmithHeadroom.require();
        claim().release();
    }

    @Override
    protected Loan<A> make(boolean isPreferred) {
        return new Loan<>(newArray(length), newArray(hasValues ? length : 0));
    }

    private A newArray(int count) {
        return type.cast(Array.newInstance(type.getComponentType(), count));
    }

    /**
     * The arrays that one call borrows.
     *
     * @param <A> the type of the arrays
     */
    public static final class Loan<A> extends SortsmithLoan {
        public final A keys;
        public final A values;

        Loan(A keys, A values) {
            this.keys = keys;
            this.values = values;
        }
    }
}
