package io.sortsmith.internal.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextSampleTest {
    private static final String[] FOLDERS = {"share/", "include/", "node_modules/", "lib/", "x86_64-linux-gnu/"};

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {3000, 50_000})
    void pathsGoToTheJdkAndTextsThatBranchOnceStay(int count) {
        assertThat(favoursComparisons(count, this::path)).isTrue();
        assertThat(favoursComparisons(count, () -> "" + random.nextLong())).isFalse();
        assertThat(favoursComparisons(count, () -> "a long common start/" + random.nextLong()))
                .isFalse();
        assertThat(favoursComparisons(count, () -> FOLDERS[random.nextInt(5)] + "item " + random.nextInt(1 << 30)))
                .isFalse();
        assertThat(favoursComparisons(count, () -> FOLDERS[random.nextInt(5)].repeat(9)))
                .isFalse();
    }

    /** Each folder holds most of its files in one or two of its own folders. */
    private String path() {
        StringBuilder path = new StringBuilder("/usr/");
        for (int depth = 3 + random.nextInt(5); depth > 0; depth--) {
            path.append(FOLDERS[Math.min(4, Integer.numberOfTrailingZeros(random.nextInt()))]);
        }
        return path + "file" + random.nextInt(100);
    }

    private static boolean favoursComparisons(int count, Supplier<String> text) {
        String[] texts = Stream.generate(text).limit(count).toArray(String[]::new);
        return new TextSample<>(TextColumn.of(texts, Column.Direction.ASCENDING), 0, count).favoursComparisons();
    }
}
