package io.sortsmith.benchmarks.contenders;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.benchmarks.inputs.Cache;
import io.sortsmith.benchmarks.runner.Processor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** The C++ contenders of {@code peer.cc}, which work on Java's own arrays through JNI. */
public final class NativePeer {
    /** Their order is that of the cases in {@code peer.cc}. */
    public enum Contender {
        VQSORT,
        STD_SORT,
        STD_PARTITION,
        /** The C export of {@code IntBitonic16v}. */
        KERNEL
    }

    private static final Path LIBRARY = Cache.FOLDER.resolve("libpeer.so");
    private static final Path HIGHWAY = Cache.FOLDER.resolve("highway");

    private static boolean loaded;

    private NativePeer() {}

    /** Builds the library first, unless {@link #build} has done so. */
    @SuppressWarnings("EnumOrdinal")
    public static synchronized Job job(Contender contender, Object input, int[] offsets) {
        if (!loaded) {
            if (!Files.exists(LIBRARY) && !build()) {
                throw new IllegalStateException("The native peers need g++ and Highway.");
            }
            System.load(LIBRARY.toString());
            loaded = true;
        }
        char type = input.getClass().getComponentType().getName().charAt(0);
        return Job.onCopy(input, keys -> run(contender.ordinal(), type, keys, offsets));
    }

    /** The width of the kernel that races its C export. */
    public static int kernelBits() {
        return Processor.hasAvx512() ? 512 : 256;
    }

    /**
     * Compiles the library for this processor. It takes Highway from conda-forge if micromamba is there, and else the
     * system's, because Debian's 1.0.3 has a cost for each call that would flatter us. Returns false if that fails.
     */
    public static boolean build() {
        try (InputStream in = Objects.requireNonNull(NativePeer.class.getResourceAsStream("peer.cc"))) {
            Files.copy(
                    in, Files.createDirectories(Cache.FOLDER).resolve("peer.cc"), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!Files.exists(HIGHWAY) && !Cache.run("micromamba create -y -q -p ./highway -c conda-forge libhwy=1.4.0")) {
            System.err.println("Highway 1.4.0 could not be fetched with micromamba, so the system's is taken.");
        }
        PrintWriter errors = new PrintWriter(System.err, true, UTF_8);
        String[] export = {
            "show",
            "IntBitonic16v",
            "--bits",
            "" + kernelBits(),
            "--output",
            Cache.FOLDER.resolve("kernel.h").toString()
        };
        String jni = Path.of(System.getProperty("java.home"), "include").toString();
        return io.sortsmith.generator.internal.cli.Main.run(export, InputStream.nullInputStream(), errors, errors) == 0
                && Cache.run(
                        "g++ -std=c++17 -O3 -march=" + (Processor.isHeldToAvx2() ? "x86-64-v3" : "native")
                                + " -shared -fPIC peer.cc -o libpeer.so -I'" + jni + "' -I'" + jni
                                + "/linux' -Ihighway/include -Lhighway/lib -Wl,-rpath,'$ORIGIN/highway/lib' -lhwy_contrib -lhwy");
    }

    private static native void run(int contender, char type, Object keys, int[] offsets);
}
