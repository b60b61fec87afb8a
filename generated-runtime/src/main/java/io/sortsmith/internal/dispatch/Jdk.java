package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Rearrangement;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a JDK can do on a kind of machine, each fact with the file in OpenJDK's source that it was read from.
 *
 * @param release such as 17
 * @param arch the property {@code os.arch}
 * @param os the property {@code os.name}
 */
record Jdk(int release, String arch, String os) {
    static final String FORBIDDEN = "the security manager forbids the Vector API to read its system properties; grant"
            + " Sortsmith java.util.PropertyPermission \"jdk.incubator.vector.*\", \"read\"";

    static Jdk current() {
        return new Jdk(Runtime.version().feature(), Settings.property("os.arch"), Settings.property("os.name"));
    }

    boolean isX86() {
        return arch.equals("amd64") || arch.equals("x86_64");
    }

    boolean isArm() {
        return arch.equals("aarch64");
    }

    /** {@code make/modules/java.base/Lib.gmk} builds native code for {@code Arrays.sort} only on such a JDK. */
    boolean mayHaveNativeSort() {
        return release >= 22 && isX86() && os.equals("Linux");
    }

    /**
     * Whether C2 calls that code for keys of a width: {@code matcher_x86.hpp} and {@code vm_version_x86.hpp}.
     *
     * @param processor the first entry of {@code /proc/cpuinfo}
     * @param options gives the value of a HotSpot option, or empty
     */
    boolean sortsNatively(int keyBits, String processor, UnaryOperator<String> options) {
        String avx = options.apply("UseAVX");
        if (compilerObstacle(options) != null || avx.matches("[01]")) {
            return false;
        }
        boolean intel = processor.contains("GenuineIntel");
        boolean zen4 = !intel && processor.contains("cpu family\t: 25");
        boolean avx512 = processor.contains(" avx512dq") && !avx.equals("2");
        boolean suits = (keyBits == Integer.SIZE && release >= 23) ? processor.contains(" avx2") : (avx512 && !zen4);
        return mayHaveNativeSort() && suits && (intel || release >= 25);
    }

    /**
     * Returns what keeps vector code from running well, with its remedy, or null.
     *
     * @param bits the width of the JVM's vectors
     * @param askedBits the width that the user has asked for, or 0
     * @param options gives the value of a HotSpot option, or empty
     */
    @Nullable
    String obstacle(int bits, int askedBits, UnaryOperator<String> options) {
        String compiler = compilerObstacle(options);
        if (compiler != null) {
            return compiler;
        }
        String narrow = "this JVM's vectors have only " + bits + " bits; remove ";
        if (isArm()) {
            if (!compilesForSve() && (bits > 128 || options.apply("UseSVE").matches("[1-9]"))) {
                return "JDK " + release
                        + " does not compile the kernels for SVE; start the JVM with -XX:UseSVE=0, or use JDK 21 or later";
            }
            return bits < 128 ? narrow + "-XX:MaxVectorSize" : null;
        }
        boolean hasAvx = !options.apply("UseAVX").equals("0");
        if (bits < (askedBits == 128 && hasAvx ? 128 : 256)) {
            return narrow
                    + (isX86() ? "-XX:UseAVX and -XX:MaxVectorSize, or use a processor with AVX2" : "-XX:MaxVectorSize")
                    + (bits == 128 && hasAvx ? ", or try -Dsortsmith.bits=128" : "");
        }
        return null;
    }

    private static @Nullable String compilerObstacle(UnaryOperator<String> options) {
        if (options.apply("UseJVMCICompiler").equals("true")) {
            return "the JIT is not C2; start the JVM with -XX:-UseJVMCICompiler";
        }
        if (options.apply("CompilationMode").equals("quick-only")) {
            return "the C2 compiler is switched off; remove -XX:CompilationMode";
        }
        return options.apply("TieredCompilation").equals("true")
                        && options.apply("TieredStopAtLevel").matches("[0-3]")
                ? "the C2 compiler is switched off; remove -XX:TieredStopAtLevel"
                : null;
    }

    /** Says why the Vector API could not be loaded. */
    String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SecurityException) {
                return FORBIDDEN;
            }
            if (cause instanceof ClassNotFoundException && isHidden(String.valueOf(cause.getMessage()))) {
                return "the class loader of Sortsmith hides the module jdk.incubator.vector; let it pass that package on to its parent";
            }
            if (cause instanceof VirtualMachineError) {
                return "the Vector API ran out of memory or stack as it loaded; give the JVM more";
            }
        }
        return "the Vector API of JDK " + release + " does not link with this release (" + failure
                + "); upgrade Sortsmith or use an earlier JDK";
    }

    /**
     * From {@code VectorSupport.java}: {@code VectorMask.toLong} is an intrinsic from JDK 18, on NEON from 19, and
     * {@code selectFrom} from 24. {@code compress} came in JDK 19, and with AVX-512 is one instruction ({@code x86.ad}).
     */
    Rearrangement rearrangement(int bits) {
        if (release < 19) {
            return Rearrangement.REDUCTION;
        }
        if (isX86() && bits == 512) {
            return Rearrangement.COMPRESS;
        }
        return isX86() && release >= 24 ? Rearrangement.INDEXES : Rearrangement.SHUFFLES;
    }

    /** This one is measured: with several widths in use, JDK 17 compiles long kernel methods so that they allocate. */
    boolean needsShortStages() {
        return release < 19;
    }

    /** Whether C2 can shuffle two lanes. {@code x86.ad} never does; {@code aarch64_vector.ad} does from JDK 25. */
    boolean shufflesTwoLanes() {
        return isArm() && release >= 25;
    }

    /** With SVE on, JDK 17 compiles no shuffle, blend or comparison: {@code op_sve_supported} in {@code aarch64_sve.ad}. */
    boolean compilesForSve() {
        return release >= 18;
    }

    /** Whether the module has a class that our class loader did not find. */
    private static boolean isHidden(String className) {
        return ModuleLayer.boot()
                .findModule("jdk.incubator.vector")
                .map(module -> Class.forName(module, className))
                .isPresent();
    }
}
