package io.sortsmith.generator.internal.emit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.network.KnownNetworks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;

/** The comment that starts each generated source file, in Java or in C. */
public final class Header {
    private static final String LICENCE = "// SPDX-License-Identifier: Apache-2.0\n";

    public static final String TEXT = "// " + SourceFile.MARK + "\n" + LICENCE;

    private static final String CREDIT = """

            This file holds sorting networks that were published by Bert Dobbelaere's SorterHunter project,
            https://github.com/bertdobbelaere/SorterHunter, which records who found each. They come with this notice:

            """;

    private static final String NOTICE = notice();

    private Header() {}

    /** Adds the credit and the notice of the published networks to the header of a file, if it holds one. */
    public static String credited(String text, boolean holdsPublishedNetwork) {
        return holdsPublishedNetwork ? text.replace(LICENCE, LICENCE + NOTICE) : text;
    }

    private static String notice() {
        try (InputStream in = KnownNetworks.class.getResourceAsStream("known/NOTICE")) {
            String notice = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
            return (CREDIT + notice.substring(notice.indexOf("MIT License")))
                    .lines()
                    .map(line -> ("// " + line).strip() + "\n")
                    .collect(Collectors.joining());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
