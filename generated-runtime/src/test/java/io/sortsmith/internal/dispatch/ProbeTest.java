package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import io.sortsmith.kernels.internal.jvm.SortsmithModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one probe of the JVM, which the runtime and the generated classes share, on JVMs that are only described. */
class ProbeTest {
    @Test
    void armTriesItsOwnWidthAndHearsNothingOfAvx() {
        SortsmithJvm arm = jvm(17, "os.arch=aarch64");
        assertThat(Platform.widthObstacle(arm, 128, 0) + arm.processorObstacle())
                .isEmpty();
        assertThat(Platform.widthObstacle(arm, 64, 0)).contains("MaxVectorSize").doesNotContain("AVX");
        assertThat(Platform.widthObstacle(jvm(21, "os.arch=riscv64"), 128, 0)).doesNotContain("AVX");
    }

    @ParameterizedTest
    @CsvSource({
        "128, 0, false, 128",
        "256, 0, false, 256",
        "2048, 0, false, 512",
        "256, 128, false, 128",
        "256, 512, false, 256",
        "256, 512, true, 512"
    })
    void everyProcessorGetsItsOwnWidth(int offered, int asked, boolean forced, int bits) {
        assertThat(Platform.bits(offered, asked, forced)).isEqualTo(bits);
    }

    @Test
    void sveNeedsALaterJdk() {
        assertThat(jvm(17, "os.arch=aarch64,UseSVE=2").processorObstacle()).contains("-XX:UseSVE=0");
        assertThat(jvm(21, "os.arch=aarch64,UseSVE=2").processorObstacle()).isEmpty();
    }

    @Test
    void aFailureIsNamedForItsCause() {
        assertThat(SortsmithModule.explain(new ExceptionInInitializerError(new SecurityException())))
                .contains("security manager");
        assertThat(SortsmithModule.explain(new NoSuchMethodError())).contains("does not link");
    }

    @ParameterizedTest
    @CsvSource({
        "22, GenuineIntel, 6, avx2, '', false, false",
        "22, GenuineIntel, 6, avx2 avx512dq, '', true, true",
        "23, GenuineIntel, 6, avx2, '', true, false",
        "24, AuthenticAMD, 26, avx2 avx512dq, '', false, false",
        "25, AuthenticAMD, 25, avx2, '', true, false",
        "25, AuthenticAMD, 25, avx2 avx512dq, '', true, false",
        "25, AuthenticAMD, 26, avx2 avx512dq, '', true, true",
        "25, GenuineIntel, 6, avx, '', false, false",
        "25, GenuineIntel, 6, avx2 avx512dq, UseAVX=2, true, false",
        "25, GenuineIntel, 6, avx2 avx512dq, UseAVX=1, false, false",
        "25, GenuineIntel, 6, avx2 avx512dq, UseJVMCICompiler=true, false, false",
        "25, GenuineIntel, 6, avx2 avx512dq, 'TieredCompilation=true,TieredStopAtLevel=3', false, false",
        "21, GenuineIntel, 6, avx2 avx512dq, '', false, false",
        "25, GenuineIntel, 6, avx2 avx512dq, os.name=Windows 11, false, false",
        "25, GenuineIntel, 6, avx2 avx512dq, os.arch=aarch64, false, false"
    })
    void theNativeSortFollowsHotSpotsRule(
            int release, String vendor, int family, String flags, String settings, boolean ints, boolean longs) {
        SortsmithJvm jvm = jvm(
                release,
                settings + ",cpu=vendor_id\t: " + vendor + "\ncpu family\t: " + family + "\nflags\t\t: fpu " + flags);
        assertThat(List.of(jvm.sortsNatively(32), jvm.sortsNatively(64))).containsExactly(ints, longs);
    }

    @Test
    void withoutAvxNoNarrowerWidthIsAdvised() {
        assertThat(jvm(17, "UseAVX=0").processorObstacle())
                .contains("remove -XX:UseAVX")
                .doesNotContain("sortsmith.bits");
    }

    @Test
    void sixtyFourBytesNeedVbmiOnlyBeforeJdk20() {
        assertThat(jvm(19, "cpu=avx512bw").canShuffle(64)).isFalse();
        assertThat(jvm(19, "cpu=avx512vbmi").canShuffle(64)).isTrue();
        assertThat(jvm(20, "cpu=avx512bw").canShuffle(64)).isTrue();
    }

    /** The settings are properties, options and the processor, as {@code name=value} with commas between them. */
    private static SortsmithJvm jvm(int release, String settings) {
        Map<String, String> all = new HashMap<>(Map.of("os.arch", "amd64", "os.name", "Linux"));
        Pattern.compile("([^=,]+)=([^,]+)")
                .matcher(settings)
                .results()
                .forEach(setting -> all.put(setting.group(1), setting.group(2)));
        return new SortsmithJvm() {
            @Override
            public int release() {
                return release;
            }

            @Override
            public String property(String name) {
                return all.getOrDefault(name, "");
            }

            @Override
            protected String option(String name) {
                return property(name);
            }

            @Override
            protected String processor() {
                return property("cpu");
            }
        };
    }
}
