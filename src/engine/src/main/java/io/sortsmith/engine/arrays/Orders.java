package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.backend.OrderLoops;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.dispatch.SortGate;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.elements.None;
import io.sortsmith.engine.policy.Routes;
import io.sortsmith.engine.pool.SortsmithLoan;
import io.sortsmith.engine.pool.SortsmithPool;
import io.sortsmith.engine.scratch.Pool;

/**
 * The stable order of keys, as indexes. A leaf is ordered by tags of 32 bits, in memory that this pool lends. A longer range
 * gets a new array of wide tags, which take 8 bytes a key. Arguments have been checked.
 *
 * @param <K> the type of the key array
 * @param <T> the type of an array of wide tags
 */
@SortsmithSource.Generated
public class Orders<K, T> extends SortsmithPool<Orders.Loan<K>> {
    /** What a call needs to order a leaf. */
    public static final class Loan<K> extends SortsmithLoan {
        final LeafOrder<K> order;

        /** What the gate returned at the start of the call. */
        long started;

        /** Holds keys or values while a stable sort moves them. */
        long[] spare = new long[0];

        Loan(LeafOrder<K> order) {
            this.order = order;
        }
    }

    private final SortGate<K, ?> gate;
    private final Pool<int[], None> ints;
    private final OrderLoops<K, int[]> narrowLoops;
    private final SortGate<T, None> wide;
    private final OrderLoops<K, T> wideLoops;

    /**
     * Puts the parts together.
     *
     * @param gate that of the keys, whose vector code makes and sorts the tags of leaves once it serves
     * @param ints the scalar back end for the tags that vector code does not sort
     * @param wide the sort of the wide tags
     */
    public Orders(
            SortGate<K, ?> gate,
            Backend<int[], None> ints,
            OrderLoops<K, int[]> narrowLoops,
            SortGate<T, None> wide,
            OrderLoops<K, T> wideLoops) {
        this.gate = gate;
        // Unlike a gate's route, this one never hands over to Arrays.sort, which can allocate.
        this.ints = new Pool<>(Routes.scalar(ints, false));
        this.narrowLoops = narrowLoops;
        this.wide = wide;
        this.wideLoops = wideLoops;
    }

    /** Fills the start of {@code indexes} with the indexes of a range, in the order of their keys. */
    public final void argsort(K keys, int from, int to, int[] indexes, boolean descending) {
        if (isOneRun(keys, from, to, descending)) {
            for (int i = from; i < to; i++) {
                indexes[i - from] = i;
            }
        } else if (to - from > Staging.LONG_LEAF) {
            orderLong(keys, from, to, indexes, descending, wide.pool().type.newKeys(to - from));
        } else {
            Loan<K> loan = borrow(to - from);
            try {
                orderLeaf(keys, from, to, indexes, descending, loan);
            } finally {
                loan.release();
            }
        }
    }

    @Override
    protected final Loan<K> make(boolean isPreferred) {
        return new Loan<>(new LeafOrder<>(narrowLoops, ints, Staging.forTags(gate.pool().type)));
    }

    /** Whether the keys are in ascending order, or if so asked in descending order. */
    public final boolean isOneRun(K keys, int from, int to, boolean falling) {
        return to - from < 2 || gate.pool().route().backend.scans.runEnd(keys, from, to, falling) == to;
    }

    /** Starts a call, which {@link #orderLeaf} ends. The caller must release the loan. */
    final Loan<K> borrow(int length) {
        long started = gate.start(length);
        Loan<K> loan = claim();
        loan.started = started;
        try {
            loan.order.kernel = gate.pool().route().backend.tagKernel;
            loan.order.staging.growForTags(length, loan.order.kernel != null);
        } catch (RuntimeException | Error e) {
            loan.releaseWithLittleStack();
            throw e;
        }
        return loan;
    }

    /** The indexes may be the staging's own ints. */
    final void orderLeaf(K keys, int from, int to, int[] indexes, boolean descending, Loan<K> loan) {
        int length = to - from;
        LeafOrder<K> order = loan.order;
        order.order(keys, from, length, descending, order.staging.ints, Staging.FIRST_TAG, indexes);
        gate.stop(loan.started, length);
    }

    final void orderLong(K keys, int from, int to, int[] indexes, boolean descending, T tags) {
        if (isOneRun(keys, from, to, !descending)) {
            reverseOrder(keys, from, to, indexes);
            return;
        }
        int length = to - from;
        long started = wide.start(length);
        new TagOrder<>(wideLoops, wide.pool()).order(keys, from, length, descending, tags, 0, indexes);
        wide.stop(started, length);
    }

    /** Lists the groups of equal keys from the last to the first. */
    private void reverseOrder(K keys, int from, int to, int[] indexes) {
        Keys<K, ?> type = gate.pool().type;
        int end = to;
        long last = type.key(keys, to - 1);
        for (int start = to - 1; start >= from; start--) {
            long before = start == from ? ~last : type.key(keys, start - 1);
            if (before != last) {
                for (int i = start; i < end; i++) {
                    indexes[to - end + i - start] = i;
                }
                end = start;
                last = before;
            }
        }
    }
}
