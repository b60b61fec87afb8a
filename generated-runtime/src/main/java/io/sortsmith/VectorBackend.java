package io.sortsmith;

/**
 * The back end on vector code. This class does the index arithmetic and the leftovers; a generated subclass for each
 * pair of types holds the vector loops. Those are few and nearly free of branches, so that a {@link Drill} can have
 * all of them compiled before any caller gets here.
 */
abstract class VectorBackend<K, V> extends Backend<K, V> {
    /** Vectors in one pass of the partition loop. More hide the latency of the mask, and overflow C1 with values. */
    static final int UNROLL = 4;

    static final int LEAF_VECTORS = 16;

    /** The kernel for each vector count. More kernels mean fuller leaves, and a longer wait for the JIT. */
    private static final byte[] KERNEL = {1, 1, 2, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12, 16, 16, 16, 16};

    /** What a partition holds back. More means fewer changes of side, but more copying and more of the L1 cache. */
    private static final int HELD_BYTES = 4096;

    /** Up to here, a JDK with a vectorized sort runs one native kernel, whose masked loads beat a padded copy. */
    private static final int LONGEST_NATIVE = 43;

    private static final int HELD_KEYS = 0;
    private static final int HELD_VALUES = 1;
    private static final int STAGED_KEYS = 2;
    private static final int STAGED_VALUES = 3;

    final int lanes;
    final int block;
    final int heldCapacity;
    private final ScalarBackend<K, V> scalar;
    private final int laneBits;
    private final int splitLanes;
    private final boolean sortsInPlace;
    private final int shortestNative;

    /** Holds only classes of the JDK, so that a thread's scratch space does not pin this class loader. */
    @SuppressWarnings("ThreadLocalUsage") // There is one back end for each pair of types.
    private final ThreadLocal<Object[]> scratch = new ThreadLocal<>();

    /** {@code sortsInPlace} tells whether there are kernels for the arrays' own types. */
    VectorBackend(ScalarBackend<K, V> scalar, int laneBits, int lanes, int splitLanes, boolean sortsInPlace) {
        super(LEAF_VECTORS * lanes);
        this.scalar = scalar;
        this.laneBits = laneBits;
        this.lanes = lanes;
        this.splitLanes = splitLanes;
        this.sortsInPlace = sortsInPlace;
        boolean wideKeys = scalar.greatest > Character.MAX_VALUE;
        // That kernel starts above 16 keys of 32 bits, and above 20 of 64 bits.
        shortestNative = wideKeys && !scalar.hasValues && Platform.jdkSortIsVectorized(laneBits)
                ? laneBits == Long.SIZE ? 21 : 17
                : Integer.MAX_VALUE;
        block = UNROLL * splitLanes;
        heldCapacity = HELD_BYTES * Byte.SIZE / laneBits;
    }

    /** Copies elements from one pair of arrays to another. */
    abstract void copy(K keys, V values, int from, K toKeys, V toValues, int at, int count);

    /**
     * Reads blocks, {@code step} apart, and deals their elements out: those at most {@code pivot} upwards from
     * {@code left}, the others downwards from {@code right}. Both stores are whole vectors. Returns the new left.
     */
    abstract int splitBlocks(
            K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot);

    /** As {@link #splitBlocks}, with single vectors. */
    abstract int splitVectors(
            K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot);

    /** Runs a kernel on int or long arrays. */
    abstract void runKernel(Object keys, Object values, int offset, int vectors);

    /** Copies at least one vector's worth to int or long arrays, in any order, padded with the greatest key. */
    abstract void stageIn(K keys, V values, int from, int count, Object stagedKeys, Object stagedValues, int size);

    abstract void stageOut(K keys, V values, int from, int count, Object stagedKeys, Object stagedValues);

    /** These three stop at the answer, or where less than a vector remains. */
    abstract int skipVectorsWithin(K keys, int from, int to, long low, long high);

    abstract int skipOrderedVectors(K keys, int from, int to, int falling);

    /** Returns how many elements it has moved from each end. */
    abstract int reverseVectors(K keys, V values, int from, int to);

    @Override
    final ScalarBackend<K, V> scalar() {
        return scalar;
    }

    /**
     * Bramas's in-place partition. Elements held back in scratch space leave room to store whole vectors at both ends.
     * The end with less room is read next, for as long as the other end is sure to have room. That choice comes once
     * in dozens of vectors and nearly always alternates, so it costs no mispredicted branch.
     */
    @Override
    @SuppressWarnings("unchecked")
    final int partition(K keys, V values, int from, int to, long pivot) {
        int length = to - from;
        if (length < block) {
            return scalar.partition(keys, values, from, to, pivot);
        }
        Object[] space = scratch();
        K heldKeys = (K) space[HELD_KEYS];
        V heldValues = scalar.hasValues ? (V) space[HELD_VALUES] : values;
        int held = length - (Math.max(0, length - heldCapacity + block - 1) & -block);
        copy(keys, values, from, heldKeys, heldValues, heldCapacity - held, held);

        int left = from;
        int right = to;
        int unreadFrom = from + held;
        int unreadTo = to;
        while (unreadFrom < unreadTo) {
            int leftRoom = unreadFrom - left;
            int rightRoom = right - unreadTo;
            int count = Math.min(Math.max(leftRoom, rightRoom) & -block, unreadTo - unreadFrom);
            int next;
            if (leftRoom <= rightRoom) {
                next = splitBlocks(keys, values, unreadFrom, block, count, keys, values, left, right, pivot);
                unreadFrom += count;
            } else {
                next = splitBlocks(keys, values, unreadTo - block, -block, count, keys, values, left, right, pivot);
                unreadTo -= count;
            }
            right -= count - (next - left);
            left = next;
        }

        // The odd elements go first. Least keys behind them fill their last vector, and land beyond the left part.
        int odd = held & (block - 1);
        int padded = (odd + splitLanes - 1) & -splitLanes;
        int next = splitVectors(
                heldKeys, heldValues, heldCapacity - odd, splitLanes, padded, keys, values, left, right, pivot);
        right -= padded - (next - left);
        left = next - (padded - odd);
        // The gap is now whole vectors, so the two stores of the last one coincide.
        return splitBlocks(
                heldKeys, heldValues, heldCapacity - held, block, held - odd, keys, values, left, right, pivot);
    }

    /** Takes in neighbours to fill a kernel where there are enough, and pads a copy where there are not. */
    @Override
    final void sortLeaf(K keys, V values, int from, int to, int min, int max) {
        int vectors = KERNEL[(to - from + lanes - 1) >> Integer.numberOfTrailingZeros(lanes)];
        int size = vectors * lanes;
        if (max - min < size) {
            sortPadded(keys, values, from, to, vectors);
        } else if (sortsInPlace) {
            runKernel(keys, values, Math.min(from, max - size), vectors);
        } else {
            sortStaged(keys, values, Math.min(from, max - size), size, vectors);
        }
    }

    @Override
    final int skipWithin(K keys, int from, int to, long low, long high) {
        // In vectors, each NaN has a key of its own.
        long top = high == scalar.greatest ? greatestLane() : high;
        return scalar.skipWithin(keys, skipVectorsWithin(keys, from, to, low, top), to, low, high);
    }

    @Override
    final boolean losesToJdk(int length) {
        return length <= LONGEST_NATIVE && length >= shortestNative;
    }

    /** A level of partitions costs this many eighths of a level of merges, as measured. */
    @Override
    final int mostMergedRuns(int length) {
        int eighths = !Splits.COMPRESS ? 5 : laneBits == Long.SIZE ? 3 : 1;
        int levels = Math.max(0, Integer.numberOfLeadingZeros(leafSize) - Integer.numberOfLeadingZeros(length));
        return 2 << ((levels * eighths + 4) / 8);
    }

    @Override
    final int runEnd(K keys, int from, int to, boolean falling) {
        return scalar.runEnd(keys, skipOrderedVectors(keys, from, to, falling ? 1 : 0), to, falling);
    }

    @Override
    final void reverse(K keys, V values, int from, int to) {
        int moved = reverseVectors(keys, values, from, to);
        scalar.reverse(keys, values, from + moved, to - moved);
    }

    private void sortPadded(K keys, V values, int from, int to, int vectors) {
        int end = to;
        long below = scalar.greatest - 1;
        if (scalar.hasValues && skipWithin(keys, from, to, scalar.least, below) < to) {
            // A key that equals the padding could trade values with it.
            end = scalar.partition(keys, values, from, to, below);
        }
        if (end - from < lanes) {
            scalar.sortLeaf(keys, values, from, end, from, end);
        } else {
            sortStaged(keys, values, from, end - from, vectors);
        }
    }

    private void sortStaged(K keys, V values, int from, int count, int vectors) {
        Object[] space = scratch();
        stageIn(keys, values, from, count, space[STAGED_KEYS], space[STAGED_VALUES], vectors * lanes);
        runKernel(space[STAGED_KEYS], space[STAGED_VALUES], 0, vectors);
        stageOut(keys, values, from, count, space[STAGED_KEYS], space[STAGED_VALUES]);
    }

    private long greatestLane() {
        return Long.MAX_VALUE >> (Long.SIZE - laneBits);
    }

    private Object[] scratch() {
        Object[] space = scratch.get();
        return space != null ? space : newScratch();
    }

    private Object[] newScratch() {
        K heldKeys = scalar.newKeys(heldCapacity + splitLanes);
        for (int i = heldCapacity; i < heldCapacity + splitLanes; i++) {
            scalar.setKey(heldKeys, i, scalar.least);
        }
        Object[] space = new Object[STAGED_VALUES + 1];
        space[HELD_KEYS] = heldKeys;
        space[STAGED_KEYS] = newStage();
        if (scalar.hasValues) {
            space[HELD_VALUES] = scalar.newValues(heldCapacity + splitLanes);
            space[STAGED_VALUES] = newStage();
        }
        scratch.set(space);
        return space;
    }

    private Object newStage() {
        return laneBits == Long.SIZE ? new long[leafSize] : new int[leafSize];
    }
}
