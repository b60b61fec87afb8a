package io.sortsmith.engine.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The probe, on JVMs that are only described. */
class ProbeTest {
    @Test
    void armHearsNothingOfAvx() {
        assertThat(jvm(17, "os.arch=aarch64").processorObstacle()).isEmpty();
    }

    @Test
    void theReleaseIsReadInBothStyles() {
        assertThat(jvm(0, "java.specification.version=1.8").release()).isEqualTo(8);
        assertThat(new SortsmithJvm().release()).isEqualTo(Runtime.version().feature());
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
                return release == 0 ? super.release() : release;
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
