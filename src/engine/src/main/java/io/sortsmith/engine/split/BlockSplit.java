package io.sortsmith.engine.split;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.deal.Blocks;
import io.sortsmith.engine.deal.DealLoops;
import io.sortsmith.engine.deal.PartTable;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;
import java.util.Collections;
import java.util.List;

/**
 * The many-way split of a long range, in place, after Axtmann, Witt, Ferizovic and Sanders, "Engineering In-place
 * (Shared-memory) Sorting Algorithms". Elements are dealt to a block for each part, and full blocks go back to the front
 * of the range. The blocks then move to their parts, and what is left in the buffer fills the gaps between them.
 */
@SortsmithSource.Generated
public final class BlockSplit {

    private BlockSplit() {}

    /** Stacks the parts. Returns false, with nothing moved, if a pivot would do better. */
    public static <K, V> boolean split(Call<K, V> call, Workspace<K, V> work, int from, int to, long low, long high) {
        if (!PartPlan.make(call, work, from, to)) {
            return false;
        }
        gather(call, work, Collections.emptyList(), from, deal(call, work.table, work, from, to), low, high);
        return true;
    }

    /** Returns the end of the full blocks. */
    public static <K, V> int deal(Call<K, V> call, PartTable table, Workspace<K, V> work, int from, int to) {
        Blocks blocks = work.blocks;
        int block = call.type.block;
        for (int part = 0; part < PartTable.PARTS; part++) {
            blocks.fill[part] = part * block;
            blocks.flushed[part] = 0;
        }
        DealLoops<K, V> loops = call.backend().deal;
        int blocksEnd = from;
        for (int next = from;
                (next = loops.deal(call.keys(), call.values(), next, to, table, work.buffer, blocks)) < to;
                next++) {
            int start = blocks.fill[blocks.full] -= block;
            blocks.flushed[blocks.full] += block;
            call.type.copy(work.buffer.keys, work.buffer.values, start, call.keys(), call.values(), blocksEnd, block);
            blocksEnd += block;
        }
        return blocksEnd;
    }

    /**
     * Ends the split.
     *
     * @param others the further workspaces to which elements were dealt
     */
    public static <K, V> void gather(
            Call<K, V> call,
            Workspace<K, V> work,
            List<Workspace<K, V>> others,
            int from,
            int blocksEnd,
            long low,
            long high) {
        int block = call.type.block;
        int[] starts = work.starts;
        starts[0] = from;
        for (int part = 0; part < PartTable.PARTS; part++) {
            int flushed = 0;
            int held = 0;
            for (int i = 0; i <= others.size(); i++) {
                Blocks blocks = (i == 0 ? work : others.get(i - 1)).blocks;
                flushed += blocks.flushed[part];
                held += blocks.fill[part] - part * block;
            }
            starts[part + 1] = starts[part] + flushed + held;
            // A part's blocks start at the last boundary up to its start, so they never reach the next part's.
            work.placed[part] = from + ((starts[part] - from) & -block);
            work.blockEnds[part] = work.placed[part] + flushed;
            work.unread[part] = Math.min(blocksEnd, from + ((starts[part + 1] - from) & -block));
        }
        for (int part = 0; part < PartTable.PARTS; part++) {
            while (work.placed[part] < work.unread[part]) {
                work.unread[part] -= block;
                moveChain(call, work, work.unread[part]);
            }
        }
        for (int part = PartTable.LAST; part >= 0; part--) {
            int at = alignBlocks(call, starts[part], from + ((starts[part] - from) & -block), work.placed[part]);
            for (int i = 0; i <= others.size(); i++) {
                Workspace<K, V> holder = i == 0 ? work : others.get(i - 1);
                int count = holder.blocks.fill[part] - part * block;
                call.type.copy(
                        holder.buffer.keys, holder.buffer.values, part * block, call.keys(), call.values(), at, count);
                at += count;
            }
        }
        stackParts(work, low, high);
    }

    /** Takes a block to its part, the one that lay there to its own, and so on until one finds an empty place. */
    private static <K, V> void moveChain(Call<K, V> call, Workspace<K, V> work, int source) {
        Keys<K, V> type = call.type;
        Holder<K, V> buffer = work.buffer;
        int block = type.block;
        int carried = buffer.capacity;
        int part = work.table.partOf(call.key(source));
        type.copy(call.keys(), call.values(), source, buffer.keys, buffer.values, carried, block);
        while (true) {
            int target = work.placed[part];
            if (target == work.blockEnds[part]) {
                throw Call.changed();
            }
            work.placed[part] += block;
            if (target >= work.unread[part]) {
                type.copy(buffer.keys, buffer.values, carried, call.keys(), call.values(), target, block);
                return;
            }
            int displaced = work.table.partOf(call.key(target));
            if (displaced != part) {
                type.copy(call.keys(), call.values(), target, buffer.keys, buffer.values, carried ^ block, block);
                type.copy(buffer.keys, buffer.values, carried, call.keys(), call.values(), target, block);
                carried ^= block;
                part = displaced;
            }
        }
    }

    /** Moves what a part's blocks have before its start to behind them. Returns where they then end. */
    private static <K, V> int alignBlocks(Call<K, V> call, int start, int blocksFrom, int blocksTo) {
        if (blocksTo > blocksFrom) {
            call.type.copy(
                    call.keys(), call.values(), blocksFrom, call.keys(), call.values(), blocksTo, start - blocksFrom);
        }
        return start + blocksTo - blocksFrom;
    }

    private static void stackParts(Workspace<?, ?> work, long low, long high) {
        work.bounds[PartTable.LAST] = high;
        long least = low;
        for (int part = 0; part < PartTable.PARTS; part++) {
            if (work.starts[part + 1] > work.starts[part]) {
                least = part == 0 ? least : Math.max(least, work.table.low);
                work.parts.push(work.starts[part], work.starts[part + 1], least, work.bounds[part]);
                least = work.bounds[part] + 1;
            }
        }
    }
}
