package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.MergeKernel;
import io.sortsmith.engine.backend.MergeLoops;
import io.sortsmith.engine.elements.Bits;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;

/**
 * Merges two runs that fit the buffer. It copies them there, and writes the result back from both ends at once.
 *
 * <p>Where many keys in a row come from one run, it finds their end by a search and copies them. Elsewhere vector
 * networks merge a chunk at a time, or a loop takes one key at a time. That loop picks each key by arithmetic, since a
 * branch would be mispredicted half the time, unless the runs prove to take turns regularly.
 */
@SortsmithSource.Generated
final class BufferedMerge {
    /** So many keys in a row from one run repay a search and a copy. */
    private static final int LONG_STRETCH = 32;

    /** Most stretches end within so many keys, which take eight steps to search, or else fill the rest of their run. */
    private static final int NEAR = LONG_STRETCH + 255;

    /** The keys that one call of the loop writes at each end. More cost less in looks for a stretch, and notice one later. */
    private static final int STEPS = 128;

    /** The keys that the networks merge at once. More cost less in searches and copies, and pass over more stretches. */
    private static final int CHUNK = 512;

    /** The turns are looked at once in so many calls of the loop, and only in runs that are long enough to repay it. */
    private static final int CALLS_PER_LOOK = 32;

    static final int SHORTEST_LOOKED_AT = 8 * Turns.STEPS;

    private BufferedMerge() {}

    static <K, V> void merge(Call<K, V> call, Workspace<K, V> work, int from, int middle, int to) {
        Holder<K, V> buffer = work.buffer;
        Keys<K, V> type = call.type;
        MergeKernel<K> kernel = call.backend().mergeKernel;
        MergeLoops<K, V> loops = call.backend().merge;
        K held = buffer.keys;
        type.copy(call.keys(), call.values(), from, held, buffer.values, 0, to - from);
        int left = 0;
        int leftEnd = middle - from;
        int right = leftEnd;
        int rightEnd = to - from;
        int at = from;
        int calls = 0;
        boolean regular = false;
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
            // The loop takes no more steps than the shorter run has keys, where the networks would take a whole chunk.
            if (kernel != null && shorter >= STEPS) {
                int count = Math.min(CHUNK, end - at);
                int ofLeft = shareOfLeft(type, held, left, leftEnd, right, rightEnd, count);
                copy(call, buffer, right, count - ofLeft, copy(call, buffer, left, ofLeft, at));
                kernel.merge(call.keys(), at, at + ofLeft, at + count);
                left += ofLeft;
                right += count - ofLeft;
                at += count;
                continue;
            }
            if (shorter >= SHORTEST_LOOKED_AT && calls++ % CALLS_PER_LOOK == 0) {
                regular = Turns.areRegular(type, held, left, right);
            }
            int steps = Math.min(STEPS, shorter);
            long taken = loops.mergeEnds(
                    buffer, left, leftEnd, right, rightEnd, call.keys(), call.values(), at, steps, regular);
            left += (int) taken;
            right += steps - (int) taken;
            leftEnd -= (int) (taken >>> Integer.SIZE);
            rightEnd -= steps - (int) (taken >>> Integer.SIZE);
            at += steps;
        }
        if (left > leftEnd || right > rightEnd) {
            // The two ends have taken the same key, so the runs were not sorted when they were copied.
            throw Call.changed();
        }
        copy(call, buffer, left < leftEnd ? left : right, Math.max(leftEnd - left, rightEnd - right), at);
    }

    /** How many of the next {@code count} keys of the result come from the left run. */
    private static <K, V> int shareOfLeft(
            Keys<K, V> type, K held, int left, int leftEnd, int right, int rightEnd, int count) {
        int least = Math.max(0, count - (rightEnd - right));
        for (int span = Math.min(count, leftEnd - left) - least; span > 0; span /= 2) {
            int middle = least + span / 2;
            long above = Bits.onesIfAbove(type.key(held, left + middle), type.key(held, right + count - middle - 1));
            least += (int) ~above & (span - span / 2);
        }
        return least;
    }

    /** How many keys at the front of a run are at most the key at {@code other}; 0 unless they are many. */
    private static <K, V> int stretch(Keys<K, V> type, K held, int from, int to, int other) {
        long key = type.key(held, other);
        if (to - from < LONG_STRETCH || type.key(held, from + LONG_STRETCH - 1) > key) {
            return 0;
        }
        if (type.key(held, to - 1) <= key) {
            return to - from;
        }
        int near = Math.min(from + NEAR, to - 1);
        return type.upperBound(held, from + LONG_STRETCH, type.key(held, near) > key ? near : to, key) - from;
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
        call.type.copy(buffer.keys, buffer.values, from, call.keys(), call.values(), at, count);
        return at + count;
    }
}
