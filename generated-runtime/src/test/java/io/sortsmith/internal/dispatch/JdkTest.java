package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkTest {
    private static final Jdk ARM_17 = new Jdk(17, "aarch64", "Linux");

    @Test
    void armTriesItsOwnWidthAndHearsNothingOfAvx() {
        assertThat(ARM_17.obstacle(128, 0, option -> "")).isNull();
        assertThat(ARM_17.obstacle(64, 0, option -> ""))
                .contains("MaxVectorSize")
                .doesNotContain("AVX");
        assertThat(new Jdk(21, "riscv64", "Linux").obstacle(128, 0, option -> ""))
                .doesNotContain("AVX");
    }

    @Test
    void sveNeedsALaterJdk() {
        assertThat(ARM_17.obstacle(256, 0, option -> "")).contains("-XX:UseSVE=0");
        assertThat(ARM_17.obstacle(128, 0, option -> option.equals("UseSVE") ? "2" : ""))
                .contains("-XX:UseSVE=0");
        assertThat(new Jdk(21, "aarch64", "Linux").obstacle(256, 0, option -> ""))
                .isNull();
    }

    @Test
    void aFailureIsNamedForItsCause() {
        assertThat(ARM_17.explain(new ExceptionInInitializerError(new SecurityException())))
                .contains("security manager");
        assertThat(ARM_17.explain(new NoSuchMethodError())).contains("does not link");
    }

    @ParameterizedTest
    @CsvSource({
        "22, GenuineIntel, 6, avx2, false, false",
        "22, GenuineIntel, 6, avx2 avx512dq, true, true",
        "23, GenuineIntel, 6, avx2, true, false",
        "24, AuthenticAMD, 26, avx2 avx512dq, false, false",
        "25, AuthenticAMD, 25, avx2, true, false",
        "25, AuthenticAMD, 25, avx2 avx512dq, true, false",
        "25, AuthenticAMD, 26, avx2 avx512dq, true, true",
        "25, GenuineIntel, 6, avx, false, false"
    })
    void theNativeSortFollowsAFixedRule(
            int release, String vendor, int family, String flags, boolean ints, boolean longs) {
        String processor = "vendor_id\t: " + vendor + "\ncpu family\t: " + family + "\nflags\t\t: fpu " + flags;
        Jdk jdk = new Jdk(release, "amd64", "Linux");
        assertThat(List.of(
                        jdk.sortsNatively(32, processor, option -> ""), jdk.sortsNatively(64, processor, option -> "")))
                .containsExactly(ints, longs);
    }

    @Test
    void withoutAvxNoNarrowerWidthIsAdvised() {
        Jdk jdk = new Jdk(17, "amd64", "Linux");
        assertThat(jdk.obstacle(128, 0, option -> option.equals("UseAVX") ? "0" : ""))
                .contains("remove -XX:UseAVX")
                .doesNotContain("sortsmith.bits");
        assertThat(jdk.obstacle(128, 128, option -> option.equals("UseAVX") ? "0" : ""))
                .contains("remove -XX:UseAVX");
    }

    @Test
    void onlyLinuxOnX86CanHaveANativeSort() {
        assertThat(new Jdk(22, "amd64", "Linux").mayHaveNativeSort()).isTrue();
        assertThat(new Jdk(21, "amd64", "Linux").mayHaveNativeSort()).isFalse();
        assertThat(new Jdk(25, "amd64", "Windows 11").mayHaveNativeSort()).isFalse();
        assertThat(new Jdk(25, "aarch64", "Linux").mayHaveNativeSort()).isFalse();
    }

    @Test
    void theNativeSortFollowsUseAvxAndNeedsC2() {
        String processor = "GenuineIntel avx2 avx512dq";
        Jdk jdk = new Jdk(25, "amd64", "Linux");
        UnaryOperator<String> avx2 = option -> option.equals("UseAVX") ? "2" : "";
        assertThat(jdk.sortsNatively(32, processor, avx2)).isTrue();
        assertThat(jdk.sortsNatively(64, processor, avx2)).isFalse();
        assertThat(jdk.sortsNatively(32, processor, option -> option.equals("UseAVX") ? "1" : ""))
                .isFalse();
        assertThat(jdk.sortsNatively(32, processor, option -> option.equals("UseJVMCICompiler") ? "true" : ""))
                .isFalse();
    }
}
