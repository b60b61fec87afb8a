package io.sortsmith;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * When HotSpot first asks C2 for a method, it creates all string literals of its class, and loads the types in its
 * signature. It does so on the thread that happens to call. A test that counts bytes exactly therefore does both beforehand.
 */
final class Literals {
    /** An interned string that nothing holds may be collected. */
    private static final List<String> HELD = new ArrayList<>();

    private Literals() {}

    /** Interns the literals of the project's classes, and of the JDK's that a sort or the count of bytes can call. */
    static void intern() throws IOException, URISyntaxException, ClassNotFoundException {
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
    private static void addConstants(DataInputStream in) throws IOException, ClassNotFoundException {
        in.skipBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        int[] classNames = new int[texts.length];
        List<Integer> literals = new ArrayList<>();
        for (int slot = 1; slot < texts.length; slot++) {
            switch (in.readByte()) {
                case 1 -> texts[slot] = in.readUTF();
                case 5, 6 -> {
                    in.skipBytes(8);
                    slot++;
                }
                case 8 -> literals.add(in.readUnsignedShort());
                case 7 -> classNames[slot] = in.readUnsignedShort();
                case 16, 19, 20 -> in.skipBytes(2);
                case 15 -> in.skipBytes(3);
                default -> in.skipBytes(4);
            }
        }
        literals.forEach(slot -> HELD.add(texts[slot].intern()));
        // A type that a running method names and never loads is an interface, such as that of an argument that is null.
        boolean isInterface = Modifier.isInterface(in.readUnsignedShort());
        String name = texts[classNames[in.readUnsignedShort()]].replace('/', '.');
        if (isInterface && name.startsWith("io.sortsmith.")) {
            Class.forName(name, false, Literals.class.getClassLoader());
        }
    }
}
