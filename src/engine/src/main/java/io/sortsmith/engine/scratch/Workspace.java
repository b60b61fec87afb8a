package io.sortsmith.engine.scratch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.deal.Blocks;
import io.sortsmith.engine.deal.Buckets;
import io.sortsmith.engine.deal.PartTable;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.jvm.SortsmithHeadroom;

/** All the memory of the many-way splits, of merging and of tallying. With the call's staging, it stays under 512 KB. */
@SortsmithSource.Generated
public final class Workspace<K, V> {
    public final Holder<K, V> buffer;
    public final Buckets buckets;
    public final Blocks blocks = new Blocks();
    public final PartTable table = new PartTable();
    public final PartStack parts = new PartStack();

    /** For each part of the split by blocks that is at work: its greatest key, and where it starts. */
    public final long[] bounds = new long[PartTable.PARTS];

    public final int[] starts = new int[PartTable.PARTS + 1];

    /** For each part again: where its placed blocks end, where its unread ones end, and where all its blocks will end. */
    public final int[] placed = new int[PartTable.PARTS];

    public final int[] unread = new int[PartTable.PARTS];
    public final int[] blockEnds = new int[PartTable.PARTS];

    /** For each block of a merge, the block that is to take its place. */
    public final char[] blockSources;

    private Workspace(Keys<K, V> type) {
        buffer = new Holder<>(type);
        // Pairs are never tallied, and their leaves need the room. Shorts and chars have a count for each possible key.
        buckets = new Buckets(type.hasValues ? 1 << 14 : type.keyBits == Short.SIZE ? 1 << 16 : 1 << 15);
        blockSources = new char[type.hasValues ? 1 << 14 : 1 << 13];
    }

    static <K, V> @Nullable Workspace<K, V> ifAffordable(Keys<K, V> type) {
        try {
            return SortsmithHeadroom.allowsScratch() ? new Workspace<>(type) : null;
        } catch (OutOfMemoryError e) {
            return null;
        }
    }
}
