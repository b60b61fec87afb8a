package io.sortsmith;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Long inputs that lead the many-way split and the merge down each of their paths. */
enum Shape implements Source {
    TIMESTAMPS,
    TAGGED,
    TIGHT_CLUSTERS,
    ONE_OUTLIER,
    EVERY_MAGNITUDE,
    HALF_ONE_VALUE,
    HALF_SPECIALS,
    AROUND_ZERO,
    DENSE,
    HUNDRED_VALUES,
    TWO_RUNS,
    UNEVEN_RUNS,
    RUNS_OF_REPEATS,
    REGULAR_RUNS,
    RUNS_APART,
    RUN_AMID_DISORDER,
    STRAYS,
    FALLING_WITH_STRAYS,
    NEAR_THEIR_PLACES,
    REVERSED_BLOCKS,
    FALLING_PAGES,
    RUNS_WITH_SHARED_ENDS;

    @Override
    public Object surrounded(Kind kind, int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = kind == Kind.LONG || kind == Kind.DOUBLE ? Long.SIZE : Integer.SIZE;
        long[] bits = random.longs(length + 2L * Input.MARGIN).toArray();
        long[] centres = random.longs(100).toArray();
        long[] specials = kind.specials();
        for (int i = 0; i < length; i++) {
            long any = random.nextLong();
            bits[Input.MARGIN + i] = switch (this) {
                case TIMESTAMPS -> 1_700_000_000_000L + random.nextInt(1 << 27);
                case TAGGED -> (long) random.nextInt(5) << (width - 4) | random.nextInt(1 << 20);
                case TIGHT_CLUSTERS -> centres[random.nextInt(100)] + random.nextInt(3000);
                case ONE_OUTLIER -> i % 499 == 0 ? any : kind.of(random.nextInt(1 << 20));
                case EVERY_MAGNITUDE -> any >> (Long.SIZE - 1 - random.nextInt(width));
                case HALF_ONE_VALUE -> random.nextBoolean() ? centres[0] : any;
                case HALF_SPECIALS -> random.nextBoolean() ? specials[random.nextInt(specials.length)] : any;
                case AROUND_ZERO -> kind.near(i % 50 == 0 ? (i % 100 == 0 ? 0.0 : -0.0) : random.nextGaussian());
                case DENSE -> centres[0] + random.nextInt(length / 3 + 1);
                case HUNDRED_VALUES -> i % 9 == 0 ? specials[i % specials.length] : centres[random.nextInt(100)];
                case TWO_RUNS, UNEVEN_RUNS, RUN_AMID_DISORDER -> any;
                case RUNS_OF_REPEATS -> kind.of(random.nextInt(length / 40 + 1));
                case REGULAR_RUNS -> centred(kind, i % (length / 9 + 1) - length / 18, i);
                case RUNS_APART -> kind.of(i % 1499 == 0 ? -i : i / 1499 * 37 % 101 * 1499 + i % 1499);
                case STRAYS -> random.nextInt(60) == 0 ? kind.of(random.nextInt(length)) : kind.of(i);
                case FALLING_WITH_STRAYS -> random.nextInt(60) == 0 ? any : kind.of(-i);
                case NEAR_THEIR_PLACES -> kind.of(i + random.nextInt(300));
                case REVERSED_BLOCKS -> kind.of(i - i % 333 * 2);
                case FALLING_PAGES -> kind.of(i / 50 * 50 - i % 50 + (i / 50 % 97 == 96 ? 7 : 0));
                case RUNS_WITH_SHARED_ENDS -> {
                    int run = length / 7 + 1;
                    yield kind.of(i % run < run * 4 / 5 ? i - length : i % run * 9 + random.nextInt(9));
                }
            };
        }
        switch (this) {
            case TWO_RUNS -> sortPieces(kind, bits, length, random.nextDouble(), 1);
            case UNEVEN_RUNS -> sortPieces(kind, bits, length, 0.001, 0.002, 0.1, 0.5, 0.995, 1);
            case RUNS_OF_REPEATS -> sortPieces(kind, bits, length, 0.3, 0.6, 1);
            case RUN_AMID_DISORDER -> sort(kind, bits, length / 20, length - length / 10, false);
            default -> {}
        }
        return kind.array(bits);
    }

    /** Zeros of both signs, where the type has them. */
    private static long centred(Kind kind, int value, int index) {
        return value == 0 ? kind.near(index % 2 == 0 ? 0.0 : -0.0) : kind.of(value);
    }

    /** The pieces rise and fall in turn. */
    private static void sortPieces(Kind kind, long[] bits, int length, double... ends) {
        for (int i = 0; i < ends.length; i++) {
            sort(kind, bits, i == 0 ? 0 : (int) (ends[i - 1] * length), (int) (ends[i] * length), i % 2 == 1);
        }
    }

    private static void sort(Kind kind, long[] bits, int from, int to, boolean falling) {
        Object piece = kind.array(Arrays.copyOfRange(bits, Input.MARGIN + from, Input.MARGIN + to));
        Overloads.invoke(Arrays.class, "sort", piece);
        long[] sorted = Kind.bits(piece);
        for (int i = 0; i < sorted.length; i++) {
            bits[Input.MARGIN + from + i] = sorted[falling ? sorted.length - 1 - i : i];
        }
    }
}
