package io.sortsmith.benchmarks.contenders;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;

/** The C++ program {@code peer.cc}, which gets an input through a pipe and times itself on it. */
public final class NativePeer implements LongSupplier {
    private static final Path FOLDER = Path.of(System.getProperty("user.home"), ".cache", "sortsmith-benchmarks");
    private static final Path PROGRAM = FOLDER.resolve("peer");
    private static final List<Process> RUNNING = new ArrayList<>();

    private final Process process;
    private final BufferedReader replies;

    /** The contender is vqsort, std, partition or kernel. The peer before this one ends. */
    public NativePeer(String contender, Object input, int[] offsets) {
        RUNNING.forEach(Process::destroy);
        try {
            process = new ProcessBuilder(
                            PROGRAM.toString(),
                            contender,
                            input.getClass().getComponentType().getName(),
                            "" + Array.getLength(input),
                            "" + offsets.length)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            RUNNING.add(process);
            replies = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
            process.getOutputStream().write(bytes(input));
            process.getOutputStream().write(bytes(offsets));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles the program, with the C export of {@code IntBitonic16v}. Returns false without g++ or Highway. */
    public static boolean build(int bits) throws IOException, InterruptedException {
        Path source = Files.createDirectories(FOLDER).resolve("peer.cc");
        try (InputStream in = Objects.requireNonNull(NativePeer.class.getResourceAsStream("peer.cc"))) {
            Files.copy(in, source, StandardCopyOption.REPLACE_EXISTING);
        }
        PrintWriter errors = new PrintWriter(System.err, true, UTF_8);
        String[] export = {
            "show",
            "IntBitonic16v",
            "--bits",
            "" + bits,
            "--format",
            "c",
            "--output",
            FOLDER.resolve("kernel.h").toString()
        };
        return io.sortsmith.generator.internal.cli.Main.run(export, InputStream.nullInputStream(), errors, errors) == 0
                && new ProcessBuilder(
                                        "sh",
                                        "-c",
                                        "g++ -std=c++17 -O3 -march=native peer.cc -o peer -lhwy_contrib -lhwy")
                                .directory(FOLDER.toFile())
                                .inheritIO()
                                .start()
                                .waitFor()
                        == 0;
    }

    @Override
    public long getAsLong() {
        try {
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
            return Long.parseLong(Objects.requireNonNull(replies.readLine(), "the native peer has ended"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(Object array) {
        int size = array instanceof int[] || array instanceof float[] ? Integer.BYTES : Long.BYTES;
        ByteBuffer buffer = ByteBuffer.allocate(Array.getLength(array) * size).order(ByteOrder.nativeOrder());
        if (array instanceof int[] a) {
            buffer.asIntBuffer().put(a);
        } else if (array instanceof float[] a) {
            buffer.asFloatBuffer().put(a);
        } else if (array instanceof long[] a) {
            buffer.asLongBuffer().put(a);
        } else {
            buffer.asDoubleBuffer().put((double[]) array);
        }
        return buffer.array();
    }
}
