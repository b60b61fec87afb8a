package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.emit.facades.Sources;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated source changes only on purpose. This class sets the default locale, so no other may run beside it. */
@Isolated
class GoldenSourceTest {
    /** A class that users call, a kernel for keys, and one for pairs. */
    @Test
    void aFewSmallClassesReadAsTheGoldenFileDoes() throws IOException {
        String text = Sources.of(Configuration.parse(
                        "p",
                        "int, float:int",
                        "2",
                        "128",
                        "columns",
                        "ascending",
                        "public",
                        "narrower",
                        "17",
                        false,
                        List.of()))
                .stream()
                .filter(file -> file.className().matches("FloatIntBitonic2v|(Int)+Bitonic2v128"))
                .map(SourceFile::text)
                .collect(Collectors.joining("\n"));
        Path actual = Files.writeString(Path.of("target/golden-source.txt"), text);
        assertThat(actual)
                .as("if the change is meant, copy %s to src/test/resources", actual)
                .hasSameTextualContentAs(Path.of("src/test/resources/golden-source.txt"));
    }

    /** The build runs this on two JDKs. A deliberate change to the output changes the digest. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "tr", "ar-SA"})
    void isTheSameEverywhere(String language) throws NoSuchAlgorithmException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            String text = Sources.of(Configuration.parse(
                            "p",
                            "INT, float:long",
                            "1,11",
                            "256",
                            "columns",
                            "DESCENDING",
                            "PUBLIC",
                            "NARROWER",
                            "17",
                            false,
                            List.of()))
                    .toString();
            assertThat(text).matches("[\n -~]*");
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8))))
                    .startsWith("8fb1d940204ba1e1");
        } finally {
            Locale.setDefault(before);
        }
    }
}
