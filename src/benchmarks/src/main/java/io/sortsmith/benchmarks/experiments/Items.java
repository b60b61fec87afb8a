package io.sortsmith.benchmarks.experiments;

import io.sortsmith.ItemOrder;
import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Job;
import io.sortsmith.benchmarks.contenders.Peers;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.inputs.RealData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;

/** Objects, against a chain of comparators. */
@SuppressWarnings("NullAway.Init")
public class Items extends Experiment {
    private record Order(String city, long time, double price) {}

    private static final Comparator<Order> CHAIN =
            Comparator.comparing(Order::city).thenComparingLong(Order::time).thenComparingDouble(Order::price);

    /** Each makes its input only when it is asked for. */
    @SuppressWarnings("ImmutableEnumChecker")
    public enum Case {
        THREE_KEYS(
                "100,000 objects by three keys",
                () -> Duel.onCopies(orders(100_000), order()::sort, a -> Arrays.sort(a, CHAIN))),
        THREE_KEYS_MILLION(
                "a million objects by three keys",
                () -> Duel.onCopies(orders(Ranges.MILLION), order()::sort, a -> Arrays.sort(a, CHAIN))),
        FEW("2 to 99 objects by three keys", () -> fewOrders()),
        ONE_KEY("sortByLong, 100,000 objects", () -> byTime(orders(100_000))),
        ONE_KEY_SORTED(
                "sortByLong, 100,000 sorted objects",
                () -> byTime(Stream.of(orders(100_000))
                        .sorted(Comparator.comparingLong(Order::time))
                        .toArray(Order[]::new))),
        COMPARATOR("a million objects by a flag and a comparator", () -> byFlagAndComparator(orders(Ranges.MILLION))),
        FIRST(
                "the first ten of a million objects by a flag and a price, against a heap",
                () -> firstTen(orders(Ranges.MILLION)));

        private final String title;
        private final Supplier<Duel> duel;

        Case(String title, Supplier<Duel> duel) {
            this.title = title;
            this.duel = duel;
        }
    }

    @Param
    public Case which;

    @Override
    public String title() {
        return which.title;
    }

    @Override
    public Duel duel() {
        return which.duel.get();
    }

    private static ItemOrder<Order> order() {
        return ItemOrder.byString(Order::city).thenByLong(Order::time).thenByDouble(Order::price);
    }

    private static Duel fewOrders() {
        Order[] all = orders(Ranges.BATCH / 4);
        int[] offsets = Numbers.offsets(2, 99, all.length);
        Function<Consumer<Order[]>, Job> inGroups = sort ->
                Job.of(() -> Sorts.each(all, offsets, (a, from, to) -> sort.accept(Arrays.copyOfRange(a, from, to))));
        return new Duel(all.length, inGroups.apply(order()::sort), inGroups.apply(a -> Arrays.sort(a, CHAIN)));
    }

    private static Duel byTime(Order[] orders) {
        return Duel.onCopies(
                orders,
                a -> VectorSort.sortByLong(Arrays.asList(a), Order::time),
                a -> Arrays.asList(a).sort(Comparator.comparingLong(Order::time)));
    }

    private static Duel byFlagAndComparator(Order[] orders) {
        Comparator<Order> byPrice = Comparator.comparingDouble(Order::price);
        Comparator<Order> chain = Comparator.comparingInt(Items::flag).thenComparing(byPrice);
        return Duel.onCopies(orders, ItemOrder.byInt(Items::flag).thenBy(byPrice)::sort, a -> Arrays.sort(a, chain));
    }

    private static int flag(Order order) {
        return (int) (order.time() >> 3) & 1;
    }

    private static Duel firstTen(Order[] orders) {
        ItemOrder<Order> ours = ItemOrder.byInt(Items::flag).thenByDouble(Order::price);
        Comparator<Order> chain = Comparator.comparingInt(Items::flag).thenComparingDouble(Order::price);
        return new Duel(
                orders.length,
                Job.of(() -> ours.first(orders, 10)),
                Job.of(() ->
                        Peers.first(10, orders.length, (row, other) -> chain.compare(orders[row], orders[other]))));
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
}
