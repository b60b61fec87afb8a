package io.sortsmith.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuntimeTermsTest {
    @Test
    void armTriesItsOwnWidthAndHearsNothingOfAvx() {
        RuntimeTerms terms = new RuntimeTerms(0);
        assertThat(terms.widthObstacle(jvmOn("aarch64"), 128)).isEmpty();
        assertThat(terms.widthObstacle(jvmOn("aarch64"), 64))
                .contains("MaxVectorSize")
                .doesNotContain("AVX");
        assertThat(terms.widthObstacle(jvmOn("riscv64"), 128)).doesNotContain("AVX");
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
        assertThat(RuntimeTerms.bits(offered, asked, forced)).isEqualTo(bits);
    }

    private static SortsmithJvm jvmOn(String architecture) {
        return new SortsmithJvm() {
            @Override
            public String property(String name) {
                return name.equals("os.arch") ? architecture : "";
            }
        };
    }
}
