package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.elements.Bounds;
import io.sortsmith.engine.elements.Keys;

/** The memory that the vector partition and the leaves need for a call: a few kilobytes, and up to 80 for long leaves. */
@SortsmithSource.Generated
public final class Staging<K, V> {
    /** The leaf that every staging has room for: 16 vectors of 16 ints. */
    public static final int SHORT_LEAF = 256;

    /** A longer leaf than this would leave the L1 cache, together with its copy. */
    public static final int LONG_LEAF = 4096;

    /** Padding takes a leaf at most to the next multiple of this: four vectors of 16 ints. */
    static final int PADDING = 64;

    /**
     * Where a leaf's tags start. The tags of keys that tie start one padding earlier, and so on. Each time they tell 20
     * more bits apart, or all that are left, so four times are enough.
     */
    public static final int FIRST_TAG = 4 * PADDING;

    /** What a partition holds back. More means fewer changes of side, but more copying and more of the L1 cache. */
    private static final int HELD_BITS = 4096 * Byte.SIZE;

    private static final int WIDEST_VECTOR_BITS = 512;

    /** The most elements that a partition holds back. */
    public final int heldCapacity;

    /** A vector of least keys follows the held ones. */
    public final K heldKeys;

    public final V heldValues;

    /** Where the kernels for ints pad the end of a range, and where bytes are counted. */
    public final int[] tail = new int[SHORT_LEAF];

    /** What a network sorts in place of a leaf's elements: their tags, or their keys as ints. */
    public int[] ints = new int[FIRST_TAG + SHORT_LEAF];

    /** A leaf's elements, while their tags are sorted. */
    K leafKeys;

    V leafValues;

    final Bounds leafBounds = new Bounds();

    private final Keys<K, V> type;

    /** The length to which {@link #growForTags} has brought {@link #leafKeys}. */
    private int copyRoom;

    public Staging(Keys<K, V> type) {
        this(type, HELD_BITS);
    }

    private Staging(Keys<K, V> type, int heldBits) {
        this.type = type;
        int laneBits = Math.max(Integer.SIZE, Math.max(type.keyBits, type.valueBits));
        heldCapacity = heldBits / laneBits;
        int length = heldCapacity + WIDEST_VECTOR_BITS / laneBits;
        heldKeys = type.newKeys(length);
        heldValues = type.newValues(length);
        for (int i = heldCapacity; i < length; i++) {
            type.setKey(heldKeys, i, type.least);
        }
        leafKeys = type.newKeys(tagged(SHORT_LEAF));
        leafValues = type.newValues(tagged(SHORT_LEAF));
    }

    /** Returns one that cannot serve a partition. */
    public static <K, V> Staging<K, V> forTags(Keys<K, V> type) {
        return new Staging<>(type, 0);
    }

    /** The longest leaf that there is room for. */
    public int leafRoom() {
        return ints.length - FIRST_TAG;
    }

    /** Makes room for the longest leaves. If memory runs out on the way, the room stays as it was. */
    public void grow() {
        try {
            leafKeys = type.newKeys(tagged(LONG_LEAF));
            leafValues = type.newValues(tagged(LONG_LEAF));
            ints = new int[FIRST_TAG + LONG_LEAF];
        } catch (OutOfMemoryError e) {
            // Shorter leaves serve.
        }
    }

    /** Makes room for the tags of so many keys of any type, up to {@link #LONG_LEAF}, and if asked for a copy of the keys. */
    public void growForTags(int length, boolean withCopy) {
        int room = length <= SHORT_LEAF ? SHORT_LEAF : LONG_LEAF;
        if (room > leafRoom()) {
            ints = new int[FIRST_TAG + room];
        }
        if (withCopy && room > copyRoom) {
            leafKeys = type.newKeys(room);
            copyRoom = room;
        }
    }

    /** The length of an array that only types need whose leaves are sorted by tags. */
    private int tagged(int length) {
        return type.hasValues || type.keyBits == Long.SIZE ? length : 0;
    }
}
