package io.sortsmith.engine.jvm;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Finds out what this JVM runs well. It names the management API only by reflection, so it loads without that module.
 * Each fact about a JDK names the file in OpenJDK's source that it was read from.
 */
@SortsmithSource.Generated
public class SortsmithJvm {
    private static @Nullable String mode;

    /** Stands for the running JVM. A test describes another one by overriding the methods that are not final. */
    public SortsmithJvm() {}

    /** Returns the system property {@code sortsmith.mode} as it was at the first call, or an empty text. */
    public static String mode() {
        if (mode == null) {
            mode = new SortsmithJvm().setting("sortsmith.mode");
        }
        return mode;
    }

    /** Whether {@code sortsmith.mode} asks for vector code from the first call. */
    public static boolean forcesVectors() {
        return mode().equals("vector");
    }

    /** Returns the JDK's release, such as 17. */
    public int release() {
        String version = property("java.specification.version");
        return Integer.parseInt(version.substring(version.indexOf('.') + 1));
    }

    /** Returns a system property, or an empty text. */
    public String property(String name) {
        try {
            return System.getProperty(name, "");
        } catch (SecurityException e) {
            return "";
        }
    }

    /** Returns the value of a HotSpot option, or an empty text. The first call takes tens of milliseconds. */
    protected String option(String name) {
        try {
            Class<?> type = Class.forName("com.sun.management.HotSpotDiagnosticMXBean");
            Object option = type.getMethod("getVMOption", String.class).invoke(bean(type), name);
            return (String) option.getClass().getMethod("getValue").invoke(option);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
            return "";
        }
    }

    /** Returns the first entry of Linux's {@code /proc/cpuinfo}, or an empty text. */
    protected String processor() {
        try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
            byte[] bytes = new byte[4096];
            int length = 0;
            for (int count = in.read(bytes); count > 0; count = in.read(bytes, length, bytes.length - length)) {
                length += count;
            }
            return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        } catch (IOException | SecurityException unknown) {
            return "";
        }
    }

    /** Returns a system property in lower case and without spaces around it. */
    public final String setting(String name) {
        return property(name).trim().toLowerCase(Locale.ROOT);
    }

    public final boolean isX86() {
        return property("os.arch").equals("amd64") || property("os.arch").equals("x86_64");
    }

    public final boolean isArm() {
        return property("os.arch").equals("aarch64");
    }

    /** Whether the JVM has AVX, or is not on x86. Without it, C2 compiles few vector operations. */
    public final boolean hasAvx() {
        return !option("UseAVX").equals("0");
    }

    /** Whether the processor is of a generation that has AVX-512, whether the JVM uses that or not. Only Linux tells. */
    public final boolean hasWideCores() {
        return processor().contains(" avx512f");
    }

    /** Says why the C2 compiler does not run, with the remedy. Returns an empty text if nothing shows that. */
    public final String compilerObstacle() {
        String info = property("java.vm.info");
        String name = property("java.vm.name");
        if (info.contains("interpreted mode")) {
            return "the JVM only interprets; remove -Xint";
        }
        if (!name.isEmpty() && !name.contains("Server VM")) {
            return "the JIT is not C2; use a HotSpot server JVM";
        }
        if (option("UseJVMCICompiler").equals("true")) {
            return "the JIT is not C2; start the JVM with -XX:-UseJVMCICompiler";
        }
        if (option("CompilationMode").equals("quick-only")) {
            return "the C2 compiler is switched off; remove -XX:CompilationMode";
        }
        String level = option("TieredCompilation").equals("true") ? option("TieredStopAtLevel") : "4";
        if (info.contains("emulated-client") && level.equals("4")) {
            return "the C2 compiler is switched off; remove -XX:+NeverActAsServerClassMachine or -XX:TieredStopAtLevel";
        }
        return level.equals("4") ? "" : "the C2 compiler is switched off; remove -XX:TieredStopAtLevel";
    }

    /** Says why C2 does not compile vector code for this processor, with the remedy. Returns an empty text if it does. */
    public final String processorObstacle() {
        // See op_sve_supported in aarch64_sve.ad.
        if (isArm()
                && release() == 17
                && !option("UseSVE").isEmpty()
                && !option("UseSVE").equals("0")) {
            return "JDK 17 does not compile the kernels for SVE; start the JVM with -XX:UseSVE=0, or use a later JDK";
        }
        return hasAvx() ? "" : "this JVM does not use AVX; remove -XX:UseAVX, or use a processor with AVX2";
    }

    /**
     * Whether C2 can move the lanes of a vector. {@code aarch64_vector.ad} moves two lanes from JDK 25, and
     * {@code x86.ad} never does. Before JDK 20, it needs the extension VBMI for 64 bytes (JDK-8290322).
     */
    public final boolean canShuffle(int lanes) {
        if (lanes == 2) {
            return isArm() && release() >= 25;
        }
        return lanes < 64 || !isX86() || release() >= 20 || processor().contains("avx512vbmi");
    }

    /**
     * Whether {@code Arrays.sort} is native vector code for keys of a width. {@code Lib.gmk} builds that code, and
     * {@code matcher_x86.hpp} and {@code vm_version_x86.hpp} say where C2 calls it.
     */
    public final boolean sortsNatively(int keyBits) {
        if (keyBits < Integer.SIZE
                || release() < 22
                || !isX86()
                || !property("os.name").equals("Linux")) {
            return false;
        }
        String processor = processor();
        String avx = option("UseAVX");
        boolean intel = processor.contains("GenuineIntel");
        boolean zen4 = !intel && processor.contains("cpu family\t: 25");
        boolean avx2 = processor.contains(" avx2") && !avx.equals("0") && !avx.equals("1");
        boolean avx512 = avx2 && processor.contains(" avx512dq") && !avx.equals("2");
        boolean suits = (keyBits == Integer.SIZE && release() >= 23) ? avx2 : (avx512 && !zen4);
        return suits && (intel || release() >= 25) && compilerObstacle().isEmpty();
    }

    static Object bean(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("java.lang.management.ManagementFactory");
        return factory.getMethod("getPlatformMXBean", Class.class).invoke(null, type);
    }
}
