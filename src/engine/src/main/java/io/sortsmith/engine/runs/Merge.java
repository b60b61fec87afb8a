package io.sortsmith.engine.runs;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.MergeKernel;
import io.sortsmith.engine.elements.Holder;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.quicksort.Quicksort;
import io.sortsmith.engine.scratch.Call;
import io.sortsmith.engine.scratch.Workspace;

/**
 * Merges two neighbouring runs in linear time, with no memory but the buffer. The runs' blocks are first put in the
 * order of their first keys. Each block then overlaps at most a block's length of what is before it, and the two fit
 * the buffer for a {@link BufferedMerge}.
 */
@SortsmithSource.Generated
public final class Merge {
    /** Longer blocks have fewer ragged ends, and leave the nearest cache. */
    private static final int BLOCK = 4096;

    /** Beside a run that is less than this fraction of both, the other consists of long stretches. */
    private static final int SHORTER_SHARE = 64;

    /** Two runs are searched for stretches at one place in so many keys, which costs about a twentieth of merging them. */
    private static final int KEYS_PER_PROBE = 1024;

    private static final int MOST_PROBES = 24;

    /** The networks merge fewer keys in a row from one run sooner than a search finds their end and they are copied. */
    private static final int STRETCH_BEATING_NETWORKS = 96;

    private Merge() {}

    public static <K, V> void merge(Call<K, V> call, int from, int middle, int to) {
        if (from == middle || middle == to || call.key(middle - 1) <= call.key(middle)) {
            return;
        }
        int start = overlapStart(call, from, middle);
        int end = overlapEnd(call, middle, to);
        MergeKernel<K> kernel = call.backend().mergeKernel;
        if (kernel != null && interleave(call, start, middle, end)) {
            kernel.merge(call.keys(), start, middle, end);
            return;
        }
        Workspace<K, V> work = call.workspace();
        int block = work == null ? 0 : Math.max(BLOCK, (end - start) / work.blockSources.length + 1);
        if (work == null || 2 * block > work.buffer.capacity) {
            Quicksort.sort(call, start, end);
        } else if (end - start <= 2 * block) {
            BufferedMerge.merge(call, work, start, middle, end);
        } else {
            mergeByBlocks(call, work, start, middle, end, block);
        }
    }

    /** Whether two neighbouring runs take turns so often that copying their long stretches would save little. */
    private static <K, V> boolean interleave(Call<K, V> call, int from, int middle, int to) {
        if (Math.min(middle - from, to - middle) < (to - from) / SHORTER_SHARE) {
            return false;
        }
        int probes = Math.min(MOST_PROBES, (to - from) / KEYS_PER_PROBE);
        int stretches = 0;
        for (int i = 0; i < probes && 2 * stretches <= probes; i++) {
            int first = from + (int) ((2L * i + 1) * (to - from) / (2L * probes));
            int last = Math.min(first + STRETCH_BEATING_NETWORKS, first < middle ? middle : to) - 1;
            int otherEnd = first < middle ? to : middle;
            int next = call.type.upperBound(call.keys(), first < middle ? middle : from, otherEnd, call.key(first));
            stretches += next == otherEnd || call.key(next) >= call.key(last) ? 1 : 0;
        }
        return 2 * stretches <= probes;
    }

    private static <K, V> void mergeByBlocks(
            Call<K, V> call, Workspace<K, V> work, int from, int middle, int to, int block) {
        // The left run's odd elements stay at the front, and the right one's at the back.
        int first = from + (middle - from) % block;
        int last = to - (to - middle) % block;
        if (last > middle) {
            arrange(call, work, first, (middle - first) / block, (last - first) / block, block);
            for (int next = first; next < last; next += block) {
                mergeOverlap(call, work, Math.max(from, next - block), next, next + block);
            }
        }
        // The odd elements at the back sink through a block at a time.
        for (int next = last, end = to; next > from && next < end && call.key(next - 1) > call.key(next); ) {
            int start = Math.max(from, next - block);
            end = overlapEnd(call, next, end);
            mergeOverlap(call, work, start, next, end);
            next = start;
        }
    }

    private static <K, V> void mergeOverlap(Call<K, V> call, Workspace<K, V> work, int from, int middle, int to) {
        if (from < middle && call.key(middle - 1) > call.key(middle)) {
            BufferedMerge.merge(call, work, overlapStart(call, from, middle), middle, overlapEnd(call, middle, to));
        }
    }

    /** Lists where each block comes from, and follows the cycles of that list, so that each block moves once. */
    private static <K, V> void arrange(
            Call<K, V> call, Workspace<K, V> work, int from, int leftBlocks, int blocks, int block) {
        char[] sources = work.blockSources;
        Holder<K, V> buffer = work.buffer;
        for (int i = 0, left = 0, right = leftBlocks; i < blocks; i++) {
            boolean takesLeft = right == blocks
                    || (left < leftBlocks && call.key(from + left * block) <= call.key(from + right * block));
            sources[i] = (char) (takesLeft ? left++ : right++);
        }
        Keys<K, V> type = call.type;
        K keys = call.keys();
        V values = call.values();
        for (int start = 0; start < blocks; start++) {
            if (sources[start] != start) {
                type.copy(keys, values, from + start * block, buffer.keys, buffer.values, 0, block);
                int hole = start;
                for (int source = sources[hole]; source != start; source = sources[hole]) {
                    type.copy(keys, values, from + source * block, keys, values, from + hole * block, block);
                    sources[hole] = (char) hole;
                    hole = source;
                }
                type.copy(buffer.keys, buffer.values, 0, keys, values, from + hole * block, block);
                sources[hole] = (char) hole;
            }
        }
    }

    /** The first key on the left that is above the first on the right. */
    private static <K, V> int overlapStart(Call<K, V> call, int from, int middle) {
        return call.type.upperBound(call.keys(), from, middle, call.key(middle));
    }

    /** The end of the keys on the right that are below the last on the left, of which there is one. */
    private static <K, V> int overlapEnd(Call<K, V> call, int middle, int to) {
        return call.type.upperBound(call.keys(), middle, to, call.key(middle - 1) - 1);
    }
}
