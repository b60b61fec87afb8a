package io.sortsmith.benchmarks.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names this machine's processor. */
public final class Processor {
    /** The system property that has a processor with AVX-512 pass for one with only AVX2. */
    public static final String AVX2_PROPERTY = "sortsmith.benchmarks.avx2";

    private Processor() {}

    public static boolean isHeldToAvx2() {
        return Boolean.getBoolean(AVX2_PROPERTY);
    }

    /** Virtual machines give many models one name, so the family and model numbers follow it. */
    public static String name() throws IOException {
        Path cpus = Path.of("/proc/cpuinfo");
        String text = Files.isReadable(cpus) ? Files.readString(cpus) : "";
        return field(text, "model name")
                        .map(name -> name.replaceAll("\\((R|TM)\\)| (Processor|CPU)| @.*", ""))
                        .orElse(System.getProperty("os.arch"))
                + field(text, "cpu family").map(family -> " family " + family).orElse("")
                + field(text, "model")
                        .or(() -> field(text, "CPU part"))
                        .map(model -> " model " + model)
                        .orElse("");
    }

    public static boolean hasAvx512() {
        try {
            return !isHeldToAvx2() && Files.readString(Path.of("/proc/cpuinfo")).contains("avx512f");
        } catch (IOException unknown) {
            return false;
        }
    }

    private static Optional<String> field(String text, String name) {
        return Pattern.compile("(?m)^" + name + "\\s*: (.*)")
                .matcher(text)
                .results()
                .map(line -> line.group(1))
                .findFirst();
    }
}
