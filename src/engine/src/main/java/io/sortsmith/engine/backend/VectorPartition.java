package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;

/** The paper's partition. This class does the index arithmetic, and a subclass for each type holds the vector loops. */
@SortsmithSource.Generated
abstract class VectorPartition<K, V> implements Partition<K, V> {
    private final Backend<K, V> scalar;
    private final int splitLanes;

    /** The elements in one pass of the loop. A call reads it once, so either value that it may see serves. */
    private int elementsPerPass;

    VectorPartition(Backend<K, V> scalar, int splitLanes, int unroll) {
        this.scalar = scalar;
        this.splitLanes = splitLanes;
        elementsPerPass = unroll * splitLanes;
    }

    /**
     * Reads blocks, {@code step} apart, and deals their elements out: those at most {@code pivot} upwards from {@code
     * left}, the others downwards from {@code right}. Both stores are whole vectors. Returns the new left.
     */
    abstract int splitBlocks(
            K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot);

    /** As {@link #splitBlocks}, with single vectors. */
    abstract int splitVectors(
            K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot);

    /**
     * Bramas's in-place partition. Elements held back in scratch space leave room to store whole vectors at both ends.
     * The end with less room is read next, for as long as the other end is sure to have room. That choice comes once
     * in dozens of vectors and nearly always alternates, so it costs no mispredicted branch.
     */
    @Override
    public final int partition(K keys, V values, int from, int to, long pivot, Staging<K, V> staging) {
        int length = to - from;
        int block = elementsPerPass;
        if (length < block) {
            return scalar.partition.partition(keys, values, from, to, pivot, staging);
        }
        K heldKeys = staging.heldKeys;
        V heldValues = staging.heldValues;
        int heldCapacity = staging.heldCapacity;
        int held = length - (Math.max(0, length - heldCapacity + block - 1) & -block);
        scalar.type.copy(keys, values, from, heldKeys, heldValues, heldCapacity - held, held);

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
                next = split(keys, values, unreadFrom, block, count, keys, values, left, right, pivot);
                unreadFrom += count;
            } else {
                next = split(keys, values, unreadTo - block, -block, count, keys, values, left, right, pivot);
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
        return split(heldKeys, heldValues, heldCapacity - held, block, held - odd, keys, values, left, right, pivot);
    }

    @Override
    public final boolean stopUnrolling() {
        boolean unrolled = elementsPerPass > splitLanes;
        elementsPerPass = splitLanes;
        return unrolled;
    }

    private int split(
            K source, V sourceValues, int at, int step, int count, K keys, V values, int left, int right, long pivot) {
        return Math.abs(step) > splitLanes
                ? splitBlocks(source, sourceValues, at, step, count, keys, values, left, right, pivot)
                : splitVectors(source, sourceValues, at, step, count, keys, values, left, right, pivot);
    }
}
