package io.sortsmith.internal.runs;

import io.sortsmith.internal.backend.Holder;
import io.sortsmith.internal.backend.Keys;
import io.sortsmith.internal.backend.MergeKernel;
import io.sortsmith.internal.scratch.Call;
import io.sortsmith.internal.scratch.Workspace;

/**
 * Merges two runs that fit the buffer, from there back to their place. A long stretch of one run is found by search
 * and copied. Elsewhere the merge kernel does the work, or a loop that starts at both ends. That has no branch,
 * unless the runs prove to take turns regularly.
 */
final class ShortMerge {
    /** A stretch this long repays a search and a copy. */
    private static final int LONG_STRETCH = 32;

    /** Steps of the loop between two looks for a stretch. More cost less in looks, and notice a stretch later. */
    private static final int STEPS = 128;

    /** How far regular runs may drift. Chance keeps both ends within one key once in 50 times, and within this once in 5. */
    private static final int DRIFT = 4;

    private ShortMerge() {}

    static <K, V> void merge(Call<K, V> call, Workspace<K, V> work, int from, int middle, int to) {
        Holder<K, V> buffer = work.buffer;
        MergeKernel<K, V> kernel = call.backend.mergeKernel();
        Keys<K, V> type = call.type;
        K held = buffer.keys;
        type.copy(call.keys, call.values, from, held, buffer.values, 0, to - from);
        int left = 0;
        int leftEnd = middle - from;
        int right = leftEnd;
        int rightEnd = to - from;
        int at = from;
        while (left < leftEnd && right < rightEnd) {
            int leftStretch = stretch(type, held, left, leftEnd, right);
            int rightStretch = leftStretch > 0 ? 0 : stretch(type, held, right, rightEnd, left);
            if (leftStretch + rightStretch > 0) {
                at = copy(call, buffer, leftStretch > 0 ? left : right, leftStretch + rightStretch, at);
                left += leftStretch;
                right += rightStretch;
                continue;
            }
            int end = at + (leftEnd - left) + (rightEnd - right);
            int leftTail = tail(type, held, left, leftEnd, rightEnd - 1);
            int rightTail = leftTail > 0 ? 0 : tail(type, held, right, rightEnd, leftEnd - 1);
            if (leftTail + rightTail > 0) {
                leftEnd -= leftTail;
                rightEnd -= rightTail;
                copy(call, buffer, leftTail > 0 ? leftEnd : rightEnd, leftTail + rightTail, end - leftTail - rightTail);
                continue;
            }
            int shorter = Math.min(leftEnd - left, rightEnd - right);
            if (kernel != null && shorter >= kernel.mergeSize()) {
                int taken = runKernel(call, kernel, buffer, left, right, at);
                left += taken;
                right += kernel.mergeSize() - taken;
                at += kernel.mergeSize();
            } else {
                int steps = Math.min(STEPS, shorter);
                long taken = call.backend
                        .merge()
                        .mergeEnds(
                                buffer,
                                left,
                                leftEnd,
                                right,
                                rightEnd,
                                call.keys,
                                call.values,
                                at,
                                steps,
                                work.mergesRegularly);
                if (steps == STEPS) {
                    work.mergesRegularly = isAlike(taken, work.lastTakenFromLeft, work.mergesRegularly ? DRIFT : 1);
                    work.lastTakenFromLeft = taken;
                }
                left += (int) taken;
                right += steps - (int) taken;
                leftEnd -= (int) (taken >>> Integer.SIZE);
                rightEnd -= steps - (int) (taken >>> Integer.SIZE);
                at += steps;
            }
        }
        if (left > leftEnd || right > rightEnd) {
            // The two ends have taken the same key, so the runs were not sorted when they were copied.
            throw Call.changed();
        }
        copy(call, buffer, left < leftEnd ? left : right, Math.max(leftEnd - left, rightEnd - right), at);
    }

    /** Whether both ends took about as many from the left run as they did before. */
    private static boolean isAlike(long taken, long before, int tolerance) {
        return Math.abs((int) taken - (int) before) <= tolerance
                && Math.abs((taken >>> Integer.SIZE) - (before >>> Integer.SIZE)) <= tolerance;
    }

    /** Writes the next elements, the right run's falling, and sorts them. Returns how many the left run gave. */
    private static <K, V> int runKernel(
            Call<K, V> call, MergeKernel<K, V> kernel, Holder<K, V> buffer, int left, int right, int at) {
        int size = kernel.mergeSize();
        int taken = call.backend.merge().shareOfLeft(buffer.keys, left, right, size);
        copy(call, buffer, right, size - taken, copy(call, buffer, left, taken, at));
        call.backend.scans().reverse(call.keys, call.values, at + taken, at + size);
        kernel.merge(call.keys, call.values, at);
        return taken;
    }

    /** How many keys at the front of a run are at most the key at {@code other}; 0 unless they are many. */
    private static <K, V> int stretch(Keys<K, V> type, K held, int from, int to, int other) {
        long key = type.key(held, other);
        return to - from < LONG_STRETCH || type.key(held, from + LONG_STRETCH - 1) > key
                ? 0
                : type.upperBound(held, from + LONG_STRETCH, to, key) - from;
    }

    /** How many keys at the back of a run are above the key at {@code other}, or are NaN; 0 unless many or NaN. */
    private static <K, V> int tail(Keys<K, V> type, K held, int from, int to, int other) {
        long key = type.key(held, other);
        if (type.floating && type.key(held, to - 1) == type.greatest) {
            return to - type.upperBound(held, from, to, type.greatest - 1);
        }
        return to - from < LONG_STRETCH || type.key(held, to - LONG_STRETCH) <= key
                ? 0
                : to - type.upperBound(held, from, to - LONG_STRETCH, key);
    }

    private static <K, V> int copy(Call<K, V> call, Holder<K, V> buffer, int from, int count, int at) {
        call.type.copy(buffer.keys, buffer.values, from, call.keys, call.values, at, count);
        return at + count;
    }
}
