package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedSourceTest {
    @TempDir
    Path folder;

    @Test
    void packagePrivateClassesCompileWithoutWarnings() throws Exception {
        Run.generate(
                        folder,
                        "--types",
                        "float:long",
                        "--vectors",
                        3,
                        "--bits",
                        128,
                        "--network",
                        "odd-even:5",
                        "--visibility",
                        "package-private")
                .ok();
        try (URLClassLoader loader = Javac.compile(folder)) {
            assertThat(Modifier.isPublic(
                            loader.loadClass("p.FloatLongBitonic3v").getModifiers()))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascending", "descending"})
    void aUsersNetworkSortsTuplesAndColumns(String order) throws Exception {
        Path file = folder.resolve("my-40.json");
        Run.of("show", "odd-even:40", "--format", "json", "--output", file).ok();
        Run.generate(folder, "--network", file, "--types", "float", "--bits", 256, "--order", order)
                .ok();
        Float[] choices = {
            0f, -0f, Float.NaN, -1f, 1f, Float.MIN_VALUE, Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, 7f, -7f
        };
        java.util.Comparator<Float> comparator =
                order.equals("ascending") ? Float::compare : (a, b) -> Float.compare(b, a);
        Random random = new Random(1);
        int stride = 11;
        float[] a = new float[40 * stride];
        for (int i = 0; i < a.length; i++) {
            a[i] = choices[random.nextInt(choices.length)];
        }
        try (URLClassLoader loader = Javac.compile(folder)) {
            Class<?> network = loader.loadClass("p.FloatMy40");
            float[] tuple = a.clone();
            network.getMethod("sort", float[].class, int.class).invoke(null, tuple, 3);
            assertThat(column(tuple, 3, 1))
                    .isEqualTo(column(a, 3, 1).stream().sorted(comparator).toList());
            float[] columns = a.clone();
            Method sortColumns = network.getMethod("sortColumns", float[].class, int.class, int.class);
            assertThatThrownBy(() -> sortColumns.invoke(null, columns, 4, stride))
                    .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
            assertThatThrownBy(() -> sortColumns.invoke(null, columns, 0, 7))
                    .hasCauseInstanceOf(IllegalArgumentException.class);
            sortColumns.invoke(null, columns, 2, stride);
            for (int j = 0; j < stride; j++) {
                List<Float> before = column(a, j, stride);
                assertThat(column(columns, j, stride))
                        .isEqualTo(
                                j >= 2 && j < 10
                                        ? before.stream().sorted(comparator).toList()
                                        : before);
            }
        }
    }

    @Test
    void aNetworkThatDoesNotSortIsNotCompiled() {
        Run run = Run.withInput("0:1,1:2", "generate", "--network", "-", "--package", "p", "--output", folder);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("counterexample: 1 1 0");
        assertThat(folder).isEmptyDirectory();
    }

    private static List<Float> column(float[] a, int first, int stride) {
        return IntStream.range(0, 40).mapToObj(i -> a[first + i * stride]).toList();
    }

    @Test
    void theListingIsOneMethodWithoutWorkaroundsThatSorts() throws Exception {
        assertThat(Run.of("show", "IntBitonic16v", "--format", "listing").ok())
                .contains("v1 = TAKE_A1_B0_A3_B2_ETC.selectFrom(t, v1);")
                .doesNotContain("EXACT", "TWO_SOURCE", "stage");
        String listing = Run.of("show", "FloatBitonic2v", "--layout", "paper", "--format", "listing")
                .ok();
        assertThat(listing).contains("v0 = v0.min(t).blend(v0.max(t), ODD_LANES);");
        Files.writeString(
                Files.createDirectories(folder.resolve("p")).resolve("FloatBitonic2vListing.java"),
                listing.replace("com.example.sort", "p"));
        try (URLClassLoader loader = Javac.compile(folder)) {
            Method sort =
                    loader.loadClass("p.FloatBitonic2vListing").getDeclaredMethod("sort", float[].class, int.class);
            sort.setAccessible(true);
            float[] a = new float[32];
            IntStream.range(0, 32).forEach(i -> a[i] = i * 13 % 32 - 9);
            sort.invoke(null, a, 0);
            assertThat(a).isSorted().doesNotHaveDuplicates();
        }
    }

    @Test
    void theDefaultsWriteAtMostSixMegabytes() throws IOException {
        Run.generate(folder).ok();
        try (Stream<Path> files = Files.walk(folder.resolve("p"))) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isBetween(1_000_000L, 6_000_000L);
        }
    }
}
