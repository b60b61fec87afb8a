package io.sortsmith.internal.backend;

/** The few kilobytes that the vector partition and the leaves need for a call. */
public final class Staging<K, V> {
    /** The longest leaf: 16 vectors of 16 ints. */
    static final int LEAF = 256;

    /** What a partition holds back. More means fewer changes of side, but more copying and more of the L1 cache. */
    private static final int HELD_BITS = 4096 * Byte.SIZE;

    private static final int WIDEST_VECTOR_BITS = 512;

    /** The most elements that a partition holds back. */
    public final int heldCapacity;

    /** A vector of least keys follows the held ones. */
    public final K heldKeys;

    public final V heldValues;

    /** What a network sorts in place of a leaf's elements: their tags, or their keys as integers. */
    final int[] ints = new int[LEAF];

    final long[] longs;

    /** The keys and the bits of the values of a leaf, while their tags are sorted. */
    final long[] taggedKeys = new long[LEAF];

    final long[] taggedValues;

    public Staging(Keys<K, V> type) {
        int laneBits = Math.max(Integer.SIZE, Math.max(type.keyBits, type.valueBits));
        heldCapacity = HELD_BITS / laneBits;
        int length = heldCapacity + WIDEST_VECTOR_BITS / laneBits;
        heldKeys = type.newKeys(length);
        heldValues = type.newValues(length);
        for (int i = heldCapacity; i < length; i++) {
            type.setKey(heldKeys, i, type.least);
        }
        longs = new long[!type.hasValues && type.keyBits == Long.SIZE ? LEAF / 2 : 0];
        taggedValues = new long[type.hasValues ? LEAF : 0];
    }
}
