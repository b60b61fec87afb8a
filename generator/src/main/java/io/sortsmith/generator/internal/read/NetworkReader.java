package io.sortsmith.generator.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.NamedNetwork;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Reads a network in one of the three exact notations, which it tells apart by content, or else as pasted text. */
public final class NetworkReader {
    /** Eight times the JSON of the largest built-in network. */
    static final int MOST_BYTES = 4 << 20;

    static final int DEEPEST_NESTING = 8;

    private static final Pattern EXACT_START = Pattern.compile("\\s*+(?:[\\[(]|\\d++ *+:)");

    private NetworkReader() {}

    public static NamedNetwork read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(String.valueOf(file.getFileName()), in);
        } catch (IOException e) {
            throw new BadInputException("Cannot read the network " + BadInputException.quote(file.toString()) + ": "
                    + BadInputException.reason(e) + ".");
        }
    }

    public static NamedNetwork read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(
                    name + ": the input is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
        }
        // Word processors and web pages leave other kinds of space behind, and terminals their colour codes.
        Conditionals conditionals = new Conditionals(decode(bytes)
                .replaceAll("\r\n?", "\n")
                .replaceAll("[\\p{Zs}\\u200B\\uFEFF\\x1A]", " ")
                .replaceAll("\\e\\[[0-9;]{0,20}[mK]", ""));
        String text = conditionals.liveText();
        Listing listing = new Listing(name, conditionals);
        if (StepsParser.recognises(text)) {
            StepsParser.parse(text, listing);
            return listing.toNetwork();
        }
        if (new TextParser(text, listing).startsJson()) {
            new JsonNetworkParser(listing).parse(Dialects.pythonToJson(text));
            return listing.toNetwork();
        }
        try {
            new TextParser(text, listing).parse();
        } catch (BadInputException inexact) {
            Listing pasted = listing.fresh();
            try {
                return Dialects.parse(text, pasted);
            } catch (BadInputException e) {
                // Nothing but numbers and brackets that fail early were meant as an exact notation.
                boolean meantExact = EXACT_START.matcher(text).lookingAt() && !pasted.failedAfter(listing);
                throw meantExact && !text.chars().anyMatch(Character::isLetter) ? inexact : e;
            }
        }
        return listing.toNetwork();
    }

    /** All that matters is ASCII, so a legacy code page can garble only comments. */
    private static String decode(byte[] bytes) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarkedCharset(bytes);
            return new String(in.readAllBytes(), charset);
        }
    }

    private static Charset unmarkedCharset(byte[] bytes) {
        if (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0)) {
            return UTF_8;
        }
        return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
