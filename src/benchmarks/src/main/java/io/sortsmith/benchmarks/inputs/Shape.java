package io.sortsmith.benchmarks.inputs;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A kind of input that is made up. Each constant gives one key from its place, the length and a random source. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Shape {
    SORTED((i, n, random) -> i),
    REVERSED((i, n, random) -> n - i),
    APPENDED_TO((i, n, random) -> i < n - n / 100 ? i : random.nextInt(n)),
    LOG_WITH_LATE_ENTRIES((i, n, random) -> 10L * i - (random.nextInt(50) == 0 ? random.nextInt(50_000) : 0)),
    JITTERED_TIMESTAMPS((i, n, random) -> 10L * i + random.nextInt(1000)),
    FOUR_SORTED_RUNS((i, n, random) -> i % (n / 4) * 100L + random.nextInt(100)),
    SAWTOOTH((i, n, random) -> i % (n / 32 + 1)),
    READINGS_OF_EIGHT_SENSORS((i, n, random) -> i % (n / 8) * 800L + i / (n / 8)),
    FALLING_PAGES((i, n, random) -> i / 100 * 100L - i % 100),
    RUNS_THAT_SHARE_THEIR_LAST_FIFTH(
            (i, n, random) -> i % (n / 20) < n / 25 ? i : n + i % (n / 20) * 100L + random.nextInt(100)),
    FIVE_VALUES((i, n, random) -> random.nextInt(5) * 1_000_003L),
    MOSTLY_ZEROS((i, n, random) -> random.nextInt(20) == 0 ? random.nextInt() : 0),
    SKEWED_REPEATS((i, n, random) ->
            (random.nextInt(4) == 0 ? 0 : random.nextInt(9) < 5 ? random.nextInt(20) : random.nextInt(8000))
                    * 0x9E3779B9L
                    % 1_000_000_007),
    NESTED_CLUSTERS((i, n, random) -> random.nextInt() & 0x3003_0303),
    LOG_NORMAL((i, n, random) -> (long) Math.exp(12 + random.nextGaussian()));

    private interface Rule {
        long key(int index, int length, SplittableRandom random);
    }

    private final Rule rule;

    Shape(Rule rule) {
        this.rule = rule;
    }

    public long[] keys(int length) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, length)
                .mapToLong(i -> rule.key(i, length, random))
                .toArray();
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
