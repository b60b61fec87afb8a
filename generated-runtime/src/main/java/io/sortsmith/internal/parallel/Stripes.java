package io.sortsmith.internal.parallel;

import io.sortsmith.kernels.internal.deal.PartTable;
import io.sortsmith.kernels.internal.scratch.Call;
import io.sortsmith.kernels.internal.scratch.Pool;
import io.sortsmith.kernels.internal.scratch.Workspace;
import io.sortsmith.kernels.internal.split.BlockSplit;
import io.sortsmith.kernels.internal.split.PartPlan;
import java.util.ArrayList;
import java.util.List;

/** A {@link BlockSplit} in which each thread deals a stripe of the range. One thread then moves the blocks. */
final class Stripes {
    private Stripes() {}

    /** Stacks the parts. Returns false, with nothing moved, if a pivot would do better. */
    static <K, V> boolean split(Pool<K, V> pool, Call<K, V> call, Workspace<K, V> work, int from, int to, int threads) {
        if (!PartPlan.make(call, work, from, to)) {
            return false;
        }
        List<Call<K, V>> lenders = new ArrayList<>(threads);
        try {
            List<Workspace<K, V>> others = new ArrayList<>();
            // A stripe shorter than the buffer would stay there whole, for one thread to copy back.
            while (lenders.size() + 1 < Math.min(threads, (to - from) / (2 * work.buffer.capacity))) {
                Call<K, V> lender = pool.open(call.keys(), call.values());
                lenders.add(lender);
                Workspace<K, V> lent = lender.workspace();
                if (lent == null) {
                    break;
                }
                others.add(lent);
            }
            List<Stripe<K, V>> stripes = new ArrayList<>();
            int length = (to - from) / (others.size() + 1) & -call.type.block;
            for (int i = 0; i <= others.size(); i++) {
                int start = from + i * length;
                Workspace<K, V> dealtTo = i == 0 ? work : others.get(i - 1);
                stripes.add(new Stripe<>(call, work.table, dealtTo, start, i == others.size() ? to : start + length));
            }
            Crew crew = new Crew(stripes.size());
            crew.run(() -> stripes.forEach(crew::add));
            BlockSplit.gather(call, work, others, from, closeGaps(call, stripes), call.type.least, call.type.greatest);
            return true;
        } finally {
            lenders.forEach(Call::close);
        }
    }

    /** Fills the gap behind each stripe's blocks with the last blocks of all. Returns the end of the blocks. */
    private static <K, V> int closeGaps(Call<K, V> call, List<Stripe<K, V>> stripes) {
        int block = call.type.block;
        int first = 0;
        for (int last = stripes.size() - 1; first < last; ) {
            Stripe<K, V> taker = stripes.get(first);
            Stripe<K, V> giver = stripes.get(last);
            if (taker.blocksEnd == taker.to) {
                first++;
            } else if (giver.blocksEnd == giver.from) {
                last--;
            } else {
                giver.blocksEnd -= block;
                call.type.copy(
                        call.keys(),
                        call.values(),
                        giver.blocksEnd,
                        call.keys(),
                        call.values(),
                        taker.blocksEnd,
                        block);
                taker.blocksEnd += block;
            }
        }
        return stripes.get(first).blocksEnd;
    }

    private static final class Stripe<K, V> implements Runnable {
        private final Call<K, V> call;
        private final PartTable table;
        private final Workspace<K, V> dealtTo;
        private final int from;
        private final int to;
        private int blocksEnd;

        Stripe(Call<K, V> call, PartTable table, Workspace<K, V> dealtTo, int from, int to) {
            this.call = call;
            this.table = table;
            this.dealtTo = dealtTo;
            this.from = from;
            this.to = to;
        }

        @Override
        public void run() {
            blocksEnd = BlockSplit.deal(call, table, dealtTo, from, to);
        }
    }
}
