package io.sortsmith.engine.arrays;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.OrderLoops;
import io.sortsmith.engine.backend.Tagging;
import io.sortsmith.engine.elements.None;
import io.sortsmith.engine.runs.Sorter;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Pool;

/**
 * Finds the stable order of some keys by sorting tags, each of which has leading bits of a key above its index. Equal keys
 * tie, and so stay in the order of their indexes. Where other keys tie, their group is tagged again with the next bits.
 *
 * @param <K> the type of the key array
 * @param <T> the type of the array of tags
 */
@SortsmithSource.Generated
class TagOrder<K, T> extends Tagging {
    /** Each level tells at least 20 more bits apart, but for the first, which may tag numbers by their values. */
    private static final int MOST_LEVELS = 5;

    private final OrderLoops<K, T> loops;
    private final Pool<T, None> pool;

    /** The pool is that of the sort for the tags. */
    TagOrder(OrderLoops<K, T> loops, Pool<T, None> pool) {
        this.loops = loops;
        this.pool = pool;
    }

    /** Writes the indexes of a range of two keys or more. The tags take as many places, from {@code start} on. */
    final void order(K keys, int first, int length, boolean descending, T tags, int start, int[] indexes) {
        from = first;
        indexMask = -1 >>> Integer.numberOfLeadingZeros(length - 1);
        flip = descending ? -1 : 0;
        tagAndSort(keys, tags, start, start + length);
        if (!exact) {
            sortTies(keys, tags, start, start + length, 1);
        }
        loops.readIndexes(tags, start, start + length, this, indexes);
    }

    /** Makes and sorts the first tags of all keys. */
    void tagAndSort(K keys, T tags, int start, int stop) {
        if (!loops.tagAtOnce(keys, tags, start, stop, this)) {
            loops.number(tags, start, stop);
            retag(keys, tags, start, stop);
        }
        sort(tags, start, stop);
    }

    void sort(T tags, int start, int stop) {
        Sorter.sort(pool, pool.route(), tags, None.VALUES, start, stop);
    }

    private void retag(K keys, T tags, int start, int stop) {
        loops.measure(keys, tags, start, stop, this);
        loops.tag(keys, tags, start, stop, this);
    }

    private void sortTies(K keys, T tags, int start, int stop, int level) {
        for (int next = start; next < stop; ) {
            int fall = loops.nextFall(keys, tags, next, stop, this);
            if (fall == stop) {
                return;
            }
            if (level == MOST_LEVELS) {
                throw Call.changed();
            }
            long leading = leading(tags, fall);
            int first = fall - 1;
            while (first > next && leading(tags, first - 1) == leading) {
                first--;
            }
            next = fall + 1;
            while (next < stop && leading(tags, next) == leading) {
                next++;
            }
            retag(keys, tags, first, next);
            sort(tags, first, next);
            if (!exact) {
                sortTies(keys, tags, first, next, level + 1);
            }
        }
    }

    private long leading(T tags, int at) {
        return pool.type.key(tags, at) | indexMask;
    }
}
