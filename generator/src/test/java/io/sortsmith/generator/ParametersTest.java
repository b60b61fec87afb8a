package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Parameters;
import io.sortsmith.generator.network.Layout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
    @Test
    void readsWhatPeopleType() {
        assertThat(Parameters.types(" Integer,\n  LONG : double ,int,")).hasToString("[int, long:double]");
        assertThat(Parameters.vectors("16V, 1 - 2\n4..5 2v,")).containsExactly(1, 2, 4, 5, 16);
        assertThat(Parameters.bits("512, 128,")).containsExactly(128, 512);
        assertThat(Parameters.layout(" Paper\n")).isEqualTo(Layout.PAPER);
        assertThat(Parameters.isDescending("DESC")).isTrue();
        assertThat(Parameters.isPublic("Package_Private")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "vectors, 17, 1 to 16",
        "vectors, 0, 1 to 16",
        "vectors, 4-2, rising",
        "bits, 384, 256 and 512",
        "types, string, double",
        "types, boolean, char",
        "types, byte:int, first four",
        "types, int:, double",
        "layout, rows, columns",
        "order, up, ascending",
        "visibility, private, package-private"
    })
    void namesTheParameterTheValueAndWhatIsAllowed(
            String parameter, String value, String allowed, @TempDir Path folder) {
        assertThat(Run.generate(folder, "--" + parameter, value).refusal())
                .contains(parameter, "'" + value + "'", allowed)
                .hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"com.int.sort", "../sort", "com/acme", "com..acme", "1a", "java.util", "", "a._"})
    void refusesBadPackageNames(String name) {
        assertThatThrownBy(() -> Parameters.packageName(name))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("packageName");
    }
}
