package io.sortsmith.benchmarks.inputs;

import java.util.Locale;

/**
 * Ranges of mixed lengths that follow each other in one array. Short ones come in a batch that no branch predictor
 * learns.
 */
public record Ranges(int shortest, int longest) {
    public static final int BATCH = 1 << 16;
    public static final int MILLION = 1_000_000;

    /** Takes {@code 33-64} or {@code 1000}. */
    public static Ranges parse(String lengths) {
        return new Ranges(
                Integer.parseInt(lengths.replaceFirst("-.*", "")), Integer.parseInt(lengths.replaceFirst(".*-", "")));
    }

    /** The length of the array. It holds several ranges if their lengths differ. */
    public int total() {
        return Math.max(BATCH, shortest < longest ? 4 * longest : longest);
    }

    public int[] offsets() {
        return Numbers.offsets(shortest, longest, total());
    }

    /** Such as "33 to 64 ints" or "a million longs". */
    public String title(String type) {
        String count = longest == MILLION
                ? "a million"
                : longest == 10 * MILLION ? "ten million" : String.format(Locale.ROOT, "%,d", longest);
        return (shortest < longest ? String.format(Locale.ROOT, "%,d to ", shortest) : "") + count + " " + type + "s";
    }
}
