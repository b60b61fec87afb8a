package io.sortsmith.benchmarks.experiments;

import io.sortsmith.ItemOrder;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.Peers;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.RealData;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Strings and objects, against the JDK's sort. */
final class ObjectCases {
    private record Order(String city, long time, double price) {}

    private static final int WORDS = 200_000;

    private ObjectCases() {}

    static void text(Map<String, Supplier<Duel>> cases) {
        Map<String, Supplier<String[]>> files = new LinkedHashMap<>();
        files.put("words", RealData::words);
        files.put("place names", RealData::placeNames);
        files.put("file paths", RealData::paths);
        files.forEach((name, file) -> {
            cases.put(name + ", shuffled", () -> strings(shuffled(file.get())));
            cases.put(name + ", as stored", () -> strings(file.get()));
        });
        cases.put(
                "words, sorted",
                () -> strings(Stream.of(RealData.words()).sorted().toArray(String[]::new)));
        cases.put("200,000 words, shuffled, against Lucene's StringSorter", () -> {
            String[] words = shuffled(Arrays.copyOf(RealData.words(), WORDS));
            return new Duel(WORDS, strings(words).ours(), Peers.luceneStrings(words));
        });
        cases.put("2 to 99 words", () -> {
            String[] words = Arrays.copyOf(shuffled(RealData.words()), SortCases.BATCH / 4);
            int[] offsets = Numbers.offsets(2, 99, words.length);
            return Duel.onCopies(
                    words,
                    a -> IntStream.range(1, offsets.length)
                            .forEach(i -> VectorSort.sort(a, offsets[i - 1], offsets[i])),
                    a -> IntStream.range(1, offsets.length).forEach(i -> Arrays.sort(a, offsets[i - 1], offsets[i])));
        });
    }

    static void objects(Map<String, Supplier<Duel>> cases) {
        Comparator<Order> chain =
                Comparator.comparing(Order::city).thenComparingLong(Order::time).thenComparingDouble(Order::price);
        Supplier<ItemOrder<Order>> order =
                () -> ItemOrder.byString(Order::city).thenByLong(Order::time).thenByDouble(Order::price);
        cases.put(
                "100,000 objects by three keys",
                () -> Duel.onCopies(orders(100_000), order.get()::sort, a -> Arrays.sort(a, chain)));
        cases.put(
                "a million objects by three keys",
                () -> Duel.onCopies(orders(SortCases.MILLION), order.get()::sort, a -> Arrays.sort(a, chain)));
        cases.put("2 to 99 objects by three keys", () -> {
            Order[] all = orders(SortCases.BATCH / 4);
            int[] offsets = Numbers.offsets(2, 99, all.length);
            ItemOrder<Order> ours = order.get();
            Function<Consumer<Order[]>, Job> inGroups = sort -> new Job(
                    () -> {},
                    () -> IntStream.range(1, offsets.length)
                            .forEach(i -> sort.accept(Arrays.copyOfRange(all, offsets[i - 1], offsets[i]))));
            return new Duel(all.length, inGroups.apply(ours::sort), inGroups.apply(a -> Arrays.sort(a, chain)));
        });
        cases.put("sortByLong, 100,000 objects", () -> byTime(orders(100_000)));
        cases.put(
                "sortByLong, 100,000 sorted objects",
                () -> byTime(Stream.of(orders(100_000))
                        .sorted(Comparator.comparingLong(Order::time))
                        .toArray(Order[]::new)));
    }

    private static Duel byTime(Order[] orders) {
        return Duel.onCopies(
                orders,
                a -> VectorSort.sortByLong(Arrays.asList(a), Order::time),
                a -> Arrays.asList(a).sort(Comparator.comparingLong(Order::time)));
    }

    /** Each has one of the real place names, a second within a day, and a price. */
    private static Order[] orders(int count) {
        VectorSort.warmUp(long[].class);
        String[] cities =
                Stream.of(RealData.placeNames()).distinct().limit(2000).toArray(String[]::new);
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> new Order(
                        cities[random.nextInt(cities.length)],
                        1_700_000_000_000L + 1000L * random.nextInt(86_400),
                        random.nextInt(10_000) / 100.0))
                .limit(count)
                .toArray(Order[]::new);
    }

    private static Duel strings(String[] strings) {
        VectorSort.warmUp(long[].class);
        return Duel.onCopies(strings, VectorSort::sort, Arrays::sort);
    }

    private static String[] shuffled(String[] strings) {
        Collections.shuffle(Arrays.asList(strings), new Random(1));
        return strings;
    }
}
