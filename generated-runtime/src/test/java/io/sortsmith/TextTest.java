package io.sortsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest extends OnEachBackend {
    private static final List<String> ALPHABETS = List.of(
            "ab",
            "\0\1a",
            "abcdefghijklmnopqrstuvwxyz",
            "}~\u007f\u0080\u00ff\u0100",
            "a\u00e9\u4e2d\u6587\ud83d\ude00\uffff\ufffe");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7, 47, 48, 300, 5000})
    void givesTheJdksStableOrderObjectForObject(int length) {
        for (String alphabet : ALPHABETS) {
            String[] strings = strings(alphabet, length, new Random(length));
            String[] expected = strings.clone();
            Arrays.sort(expected);
            assertSameObjects(
                    IntStream.of(VectorSort.argsort(strings))
                            .mapToObj(i -> strings[i])
                            .toArray(),
                    expected);
            assertSameObjects(
                    IntStream.of(RowOrder.byDescending(strings).first(length / 3))
                            .mapToObj(i -> strings[i])
                            .toArray(),
                    Stream.of(strings)
                            .sorted(Comparator.reverseOrder())
                            .limit(length / 3)
                            .toArray());
            byte[][] bytes =
                    Stream.of(strings).map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new);
            byte[][] expectedBytes = bytes.clone();
            Arrays.sort(expectedBytes, length / 5, length, Arrays::compareUnsigned);
            VectorSort.sortUnsigned(bytes, length / 5, length);
            assertSameObjects(bytes, expectedBytes);
            List<String> list = new ArrayList<>(List.of(strings));
            VectorSort.sortByString(list, text -> text);
            assertSameObjects(list.toArray(), expected);
            VectorSort.sort(strings);
            assertSameObjects(strings, expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 1000})
    void aNullIsRefusedBeforeAnythingMoves(int length) {
        for (int place : new int[] {0, length / 2, length - 1}) {
            String[] strings = strings("abc", length, new Random(1));
            strings[place] = null;
            String[] before = strings.clone();
            assertThatThrownBy(() -> VectorSort.sort(strings)).isInstanceOf(NullPointerException.class);
            assertThatThrownBy(() -> VectorSort.sortByString(strings, text -> text))
                    .isInstanceOf(NullPointerException.class);
            assertSameObjects(strings, before);
        }
    }

    @Test
    void longSharedStartsAndManyColumnsNeedLittleStack() throws Exception {
        String start = "x".repeat(100_000);
        String[] shared =
                IntStream.range(0, 300).mapToObj(i -> start + (i * 7 % 300)).toArray(String[]::new);
        String[] stairs = IntStream.range(0, 3000)
                .mapToObj(i -> "a".repeat(i * 7 % 3000) + "b")
                .toArray(String[]::new);
        RowOrder oneHot = RowOrder.by(new byte[4000]);
        for (int column = 0; column < 4000; column++) {
            byte[] keys = new byte[4000];
            keys[column * 7 % 4000] = -1;
            oneHot = oneHot.thenBy(keys);
        }
        RowOrder order = oneHot;
        java.util.concurrent.FutureTask<int[]> task = new java.util.concurrent.FutureTask<>(() -> {
            VectorSort.sort(shared);
            VectorSort.sort(stairs);
            return order.indexes();
        });
        new Thread(null, task, "small", 512 << 10).start();
        assertThat(task.get())
                .isEqualTo(IntStream.range(0, 4000).map(i -> i * 7 % 4000).toArray());
        assertThat(shared).isSorted();
        assertThat(stairs).isSorted();
    }

    /** Groups that windows of characters hardly split are handed to comparisons, which must keep the order stable. */
    @ParameterizedTest
    @ValueSource(ints = {60, 300, 3000})
    void sortsTextsThatShareLongStarts(int count) {
        Random random = new Random(count);
        String base = "sortsmith".repeat(60);
        List<IntFunction<String>> kinds = List.of(
                i -> new StringBuilder(base)
                        .replace(i * 7 % 500, i * 7 % 500 + 1, "" + i % 3)
                        .toString(),
                i -> "a".repeat(i / 2),
                i -> i % 10 + base,
                i -> i % 2 == 0 ? "" + i : base.substring(0, i % 20 == 1 ? i % 500 : 500) + "!");
        for (IntFunction<String> kind : kinds) {
            String[] texts = IntStream.range(0, count).mapToObj(kind).toArray(String[]::new);
            Collections.shuffle(Arrays.asList(texts), random);
            int[] second = random.ints(count, 0, 3).toArray();
            Comparator<Integer> order = Comparator.<Integer, String>comparing(i -> texts[i])
                    .reversed()
                    .thenComparing(i -> second[i]);
            assertThat(RowOrder.byDescending(texts).thenBy(second).indexes())
                    .isEqualTo(IntStream.range(0, count)
                            .boxed()
                            .sorted(order)
                            .mapToInt(i -> i)
                            .toArray());
            Object[] expected = Stream.of(texts).sorted().toArray();
            VectorSort.sort(texts);
            assertSameObjects(texts, expected);
        }
    }

    /** Many share a start, and many are equal but not the same object. */
    static String[] strings(String alphabet, int count, Random random) {
        String[] strings = new String[count];
        for (int i = 0; i < count; i++) {
            StringBuilder text = new StringBuilder(i > 0 && random.nextBoolean() ? strings[random.nextInt(i)] : "");
            for (int more = random.nextInt(3) * random.nextInt(9); more > 0; more--) {
                text.append(alphabet.charAt(random.nextInt(alphabet.length())));
            }
            strings[i] = text.toString();
        }
        return strings;
    }

    static void assertSameObjects(Object[] actual, Object[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        assertThat(IntStream.range(0, actual.length).filter(i -> actual[i] != expected[i]))
                .isEmpty();
    }
}
