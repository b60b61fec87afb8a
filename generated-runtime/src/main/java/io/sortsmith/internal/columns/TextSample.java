package io.sortsmith.internal.columns;

import io.sortsmith.kernels.internal.elements.Bits;
import java.util.Arrays;

/** Judges by a sample whether some texts are sorted sooner by the JDK's comparisons than by windows of characters. */
final class TextSample<T> {
    private static final int MOST_SAMPLES = 96;

    /** In texts that come in groups, such as paths by folder, neighbours share this many characters more than others do. */
    private static final int GROUPED_START = 12;

    private static final int LONGEST_COMPARED_START = 256;

    /** Among few texts, a start is followed only for a fraction of their number. A longer one then counts as a group's. */
    private static final int SHORT_SAMPLE_SHARE = 8;

    /** About the characters that one window holds. */
    private static final int WINDOW = 6;

    private final TextColumn<T> column;
    private final T[] texts;
    private final int from;
    private final int length;

    /** The shortest and the longest start that two texts from anywhere were seen to share. */
    private int shortest = Integer.MAX_VALUE;

    private int longest;

    TextSample(TextColumn<T> column, int from, int to) {
        this.column = column;
        this.from = from;
        texts = column.objects;
        length = to - from;
    }

    boolean favoursComparisons() {
        return isNearlySorted() || (longest - shortest >= WINDOW && isTree());
    }

    private boolean isNearlySorted() {
        int samples = Math.min(MOST_SAMPLES, 8 + length / 16);
        int stride = (length - 1) / samples;
        int falls = 0;
        int nearer = 0;
        for (int i = 0; i < samples; i++) {
            int row = from + i * stride + Bits.scatter(i, stride);
            falls += column.compareKeys(texts[row], texts[row + 1]) > 0 ? 1 : 0;
            T far = texts[from + Bits.scatter(~i, length)];
            int shared =
                    column.sharedStart(texts[row], far, Math.min(LONGEST_COMPARED_START, length / SHORT_SAMPLE_SHARE));
            shortest = Math.min(shortest, shared);
            longest = Math.max(longest, shared);
            int grouped = shared + GROUPED_START;
            nearer += column.sharedStart(texts[row], texts[row + 1], grouped + 1) > grouped ? 1 : 0;
        }
        return TextHandover.takesOrderedTexts(samples, falls, nearer);
    }

    /**
     * Whether the texts branch at many depths, as paths do. In a sorted sample, the start that neighbours share then
     * jumps even beyond the first window. Behind a common start or a few categories it stays level.
     */
    private boolean isTree() {
        int samples = Math.min(MOST_SAMPLES, 6 + (int) Math.sqrt(length));
        int stride = length / samples;
        T[] sample = Arrays.copyOfRange(texts, from, from + samples);
        for (int i = 0; i < samples; i++) {
            sample[i] = texts[from + i * stride + Bits.scatter(i, stride)];
        }
        Arrays.sort(sample, column::compareKeys);
        int jumps = 0;
        int before = 0;
        for (int i = 1; i < samples; i++) {
            if (column.compareKeys(sample[i - 1], sample[i]) != 0) {
                int shared = column.sharedStart(sample[i - 1], sample[i], LONGEST_COMPARED_START);
                jumps += Math.min(shared, before) >= shortest + WINDOW && Math.abs(shared - before) >= WINDOW / 2
                        ? 1
                        : 0;
                before = shared;
            }
        }
        return TextHandover.takesBranchingTexts(samples, jumps);
    }
}
