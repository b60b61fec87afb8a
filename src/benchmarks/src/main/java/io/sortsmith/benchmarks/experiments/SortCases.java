package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Family;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.RealData;
import io.sortsmith.benchmarks.inputs.Shape;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Sorts of numbers, against {@code Arrays.sort}. */
final class SortCases {
    static final int MILLION = 1_000_000;

    /** Short inputs come in batches of so many keys, which no branch predictor learns. */
    static final int BATCH = 1 << 16;

    private static final int SHAPED = 200_000;
    private static final int FAMILY = 30_000;

    private SortCases() {}

    static void real(Map<String, Supplier<Duel>> cases) {
        for (RealData.Column column : RealData.COLUMNS) {
            cases.put(column.title() + " (" + column.type() + ")", () -> Sorts.duel(column.keys()));
        }
    }

    static void random(Map<String, Supplier<Duel>> cases) {
        for (String type : List.of("int", "long", "double")) {
            cases.put(
                    "1,000 " + type + "s",
                    () -> Sorts.duel(Numbers.random(type, BATCH), Numbers.offsets(1000, 1000, BATCH)));
            cases.put("135,000 " + type + "s", () -> Sorts.duel(Numbers.random(type, 135_000)));
        }
        for (String type : List.of("int", "float", "long", "double")) {
            cases.put("a million " + type + "s", () -> Sorts.duel(Numbers.random(type, MILLION)));
        }
    }

    static void shortRanges(Map<String, Supplier<Duel>> cases) {
        for (String type : List.of("int", "long", "pair")) {
            for (int longest = 16; longest <= 256; longest *= 2) {
                int[] offsets = Numbers.offsets(longest / 2 + 1, longest, BATCH);
                cases.put(
                        (longest / 2 + 1) + " to " + longest + " " + type + "s",
                        () -> type.equals("pair") ? pairs(offsets) : Sorts.duel(Numbers.random(type, BATCH), offsets));
            }
        }
        cases.put(
                "17 to 128 doubles",
                () -> Sorts.duel(Numbers.random("double", BATCH), Numbers.offsets(17, 128, BATCH)));
    }

    static void shapes(Map<String, Supplier<Duel>> cases) {
        for (Shape shape : Shape.values()) {
            for (String type : List.of("int", "double")) {
                cases.put(shape.title() + " (" + type + ")", () -> Sorts.duel(Numbers.as(type, shape.keys(SHAPED))));
            }
        }
        cases.put("3,000 in nested clusters (double)", () -> {
            SplittableRandom random = new SplittableRandom(1);
            double[] keys = DoubleStream.generate(() -> random.nextInt(4) * 0x1p60
                            + random.nextInt(4) * 0x1p40
                            + random.nextInt(4) * 0x1p20
                            + random.nextInt(4))
                    .limit(BATCH)
                    .toArray();
            return Sorts.duel(keys, Numbers.offsets(3000, 3000, BATCH));
        });
    }

    static void families(Map<String, Supplier<Duel>> cases) {
        for (Family family : Family.all(FAMILY)) {
            for (String type : List.of("int", "double")) {
                cases.put(family + " (" + type + ")", () -> Sorts.duel(Numbers.as(type, family.keys(FAMILY))));
            }
        }
    }

    /** The JDK has no sort of pairs, so it sorts the keys alone. */
    private static Duel pairs(int[] offsets) {
        VectorSort.warmUp(long[].class, long[].class);
        long[] values = new long[BATCH];
        return Duel.onCopies(
                (long[]) Numbers.random("long", BATCH),
                keys -> {
                    for (int i = 1; i < offsets.length; i++) {
                        VectorSort.sortByKey(keys, values, offsets[i - 1], offsets[i]);
                    }
                },
                keys -> Sorts.jdk(keys, offsets));
    }
}
