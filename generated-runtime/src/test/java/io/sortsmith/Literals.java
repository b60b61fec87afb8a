package io.sortsmith;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * HotSpot creates all string literals of a class when it first asks C2 for one of its methods, on the thread that happens
 * to call. A test that counts bytes exactly therefore creates them beforehand.
 */
final class Literals {
    /** An interned string that nothing holds may be collected. */
    private static final List<String> HELD = new ArrayList<>();

    private Literals() {}

    /** Interns the literals of the project's classes, and of the JDK's that a sort or the count of bytes can call. */
    static void intern() throws IOException, URISyntaxException {
        for (URI folder : List.of(
                VectorSort.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI(),
                Literals.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI(),
                URI.create("jrt:/java.base"),
                URI.create("jrt:/java.management"),
                URI.create("jrt:/jdk.management"),
                URI.create("jrt:/jdk.incubator.vector"))) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    addConstants(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
                }
            }
        }
    }

    /** Reads the constant pool, whose tags are in section 4.4 of the JVM's specification. */
    private static void addConstants(DataInputStream in) throws IOException {
        in.skipBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> literals = new ArrayList<>();
        for (int slot = 1; slot < texts.length; slot++) {
            switch (in.readByte()) {
                case 1 -> texts[slot] = in.readUTF();
                case 5, 6 -> {
                    in.skipBytes(8);
                    slot++;
                }
                case 8 -> literals.add(in.readUnsignedShort());
                case 7, 16, 19, 20 -> in.skipBytes(2);
                case 15 -> in.skipBytes(3);
                default -> in.skipBytes(4);
            }
        }
        literals.forEach(slot -> HELD.add(texts[slot].intern()));
    }
}
