package io.sortsmith.benchmarks.experiments;

import io.sortsmith.VectorSort;
import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Peers;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.inputs.RealData;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;

/** Strings, against {@code Arrays.sort} unless the title names another peer. */
@SuppressWarnings("NullAway.Init")
public class Texts extends Experiment {
    private static final int WORDS = 200_000;
    private static final String LONG_TEXT =
            new Random(1).ints(1000, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());

    /** Each makes its input only when it is asked for. */
    @SuppressWarnings("ImmutableEnumChecker")
    public enum Case {
        WORDS_SHUFFLED("words, shuffled", () -> strings(shuffled(RealData.words()))),
        WORDS_STORED("words, as stored", () -> strings(RealData.words())),
        PLACES_SHUFFLED("place names, shuffled", () -> strings(shuffled(RealData.placeNames()))),
        PLACES_STORED("place names, as stored", () -> strings(RealData.placeNames())),
        PATHS_SHUFFLED("file paths, shuffled", () -> strings(shuffled(RealData.paths()))),
        PATHS_STORED("file paths, as stored", () -> strings(RealData.paths())),
        WORDS_SORTED(
                "words, sorted",
                () -> strings(Stream.of(RealData.words()).sorted().toArray(String[]::new))),
        LUCENE("200,000 words, shuffled, against Lucene's StringSorter", () -> againstLucene()),
        FEW_WORDS("2 to 99 words", () -> fewWords()),
        EDITS(
                "20,000 copies of a long text, with one edit each",
                () -> made(
                        20_000,
                        i -> new StringBuilder(LONG_TEXT)
                                .insert(i * 37 % 1000, (char) ('A' + i % 58))
                                .toString())),
        STAIRS("5,000 runs of one letter, each longer than the last", () -> made(5000, "a"::repeat)),
        COPIES("50,000 copies of ten long texts", () -> made(50_000, i -> i % 10 + LONG_TEXT));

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

    private static Duel againstLucene() {
        String[] words = shuffled(Arrays.copyOf(RealData.words(), WORDS));
        return new Duel(WORDS, strings(words).ours(), Peers.luceneStrings(words));
    }

    private static Duel fewWords() {
        String[] words = Arrays.copyOf(shuffled(RealData.words()), Ranges.BATCH / 4);
        int[] offsets = Numbers.offsets(2, 99, words.length);
        return Duel.onCopies(
                words, a -> Sorts.each(a, offsets, VectorSort::sort), a -> Sorts.each(a, offsets, Arrays::sort));
    }

    private static Duel made(int count, IntFunction<String> text) {
        return strings(shuffled(IntStream.range(0, count).mapToObj(text).toArray(String[]::new)));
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
