package io.sortsmith.internal.runs;

import io.sortsmith.internal.elements.Holder;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.scratch.Call;

/**
 * Merges two runs that fit the buffer. It copies them there, and writes the result back from both ends at once.
 *
 * <p>Where many keys in a row come from one run, it finds their end by a search and copies them. Elsewhere a loop takes
 * one key at a time. That loop picks each key by arithmetic, since a branch would be mispredicted half the time.
 */
final class BufferedMerge {
    /** So many keys in a row from one run repay a search and a copy. */
    private static final int LONG_STRETCH = 32;

    /** The keys that one call of the loop writes at each end. More cost less in looks for a stretch, and notice one later. */
    private static final int STEPS = 128;

    private BufferedMerge() {}

    static <K, V> void merge(Call<K, V> call, Holder<K, V> buffer, int from, int middle, int to) {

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
            int steps = Math.min(STEPS, Math.min(leftEnd - left, rightEnd - right));
            long taken = call.backend
                    .merge()
                    .mergeEnds(buffer, left, leftEnd, right, rightEnd, call.keys, call.values, at, steps);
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
