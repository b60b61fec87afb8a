package io.sortsmith.internal.columns;

/** The rule for which texts go to {@code Arrays.sort}. */
final class TextHandover {
    /** Fewer texts are sorted sooner by comparing them. */
    private static final int FEWEST_TEXTS = 48;

    /** The JDK's merge sort wins on texts if at most one in so many neighbours goes against the others. */
    private static final int DISORDER_SHARE = 6;

    /** Texts count as a tree, like the paths of a file system, if more than one in so many neighbours jumps. */
    private static final int BRANCHING_SHARE = 5;

    private TextHandover() {}

    static boolean takesFewTexts(int length) {
        return length < FEWEST_TEXTS;
    }

    /**
     * The JDK's merge sort wins on texts that are nearly in order, either way, or that come in groups, such as paths
     * by folder.
     *
     * @param falls how many of the sampled pairs of neighbours are out of order
     * @param grouped how many of them share a much longer start than other texts do
     */
    static boolean takesOrderedTexts(int samples, int falls, int grouped) {
        return 2 * grouped > samples || Math.min(falls, samples - falls) * DISORDER_SHARE <= samples;
    }

    /**
     * The JDK's comparison passes a shared start with vector code. So it wins on texts that branch at many depths, such as
     * paths, of which each window of characters tells only a few apart.
     *
     * @param jumps how often the start that neighbours share jumps in a sorted sample
     */
    static boolean takesBranchingTexts(int samples, int jumps) {
        return jumps * BRANCHING_SHARE > samples;
    }
}
