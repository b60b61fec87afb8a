
/**
 * Finds out what this JVM runs well. It names the Vector API and the management API only by reflection, so it loads
 * without their modules. Each fact about a JDK names the file in OpenJDK's source that it was read from.
 */
${generated}
${modifiers}class SortsmithJvm {
    public static final String MODULE = "jdk.incubator.vector";

    /** The running JVM. A test describes another one by overriding the first four methods. */
    public static final SortsmithJvm CURRENT = new SortsmithJvm();

    /** The system property {@code sortsmith.mode}, or an empty text. */
    public static final String MODE = CURRENT.property("sortsmith.mode").strip().toLowerCase(Locale.ROOT);

    private static final String FORBIDDEN = "the security manager forbids the Vector API to read its system properties;"
        + " grant Sortsmith java.util.PropertyPermission \"jdk.incubator.vector.*\", \"read\"";

    protected SortsmithJvm() {}

    /** Returns the JDK's release, such as 17. */
    public int release() {
        return Runtime.version().feature();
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
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
        } catch (IOException | SecurityException unknown) {
            return "";
        }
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

    /** Says why the Vector API must not even be loaded, with the remedy. Returns an empty text if it may be. */
    public final String moduleObstacle() {
        if (MODE.equals("scalar")) {
            return "-Dsortsmith.mode=scalar is set; remove it to use the kernels";
        }
        Module module = ModuleLayer.boot().findModule(MODULE).orElse(null);
        if (module == null) {
            return "the module jdk.incubator.vector is missing; vector kernels are quicker,"
                + " so start the JVM with --add-modules jdk.incubator.vector";
        }
        try {
            // The Vector API reads this as it loads. If that were forbidden, it would be lost to the whole program.
            System.getProperty(MODULE + ".VECTOR_ACCESS_OOB_CHECK");
        } catch (SecurityException e) {
            return FORBIDDEN;
        }
        // A named module need not require the incubator, which would make javac warn in every module that uses it.
        SortsmithJvm.class.getModule().addReads(module);
        return "";
    }

    /** Says why the C2 compiler does not run, with the remedy. Returns an empty text if nothing shows that. */
    public final String compilerObstacle() {
        String mode = property("java.vm.info");
        String name = property("java.vm.name");
        if (mode.contains("interpreted mode")) {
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
        if (mode.contains("emulated-client") && level.equals("4")) {
            return "the C2 compiler is switched off; remove -XX:+NeverActAsServerClassMachine or -XX:TieredStopAtLevel";
        }
        return level.equals("4") ? "" : "the C2 compiler is switched off; remove -XX:TieredStopAtLevel";
    }

    /** Says why C2 does not compile vector code for this processor, with the remedy. Returns an empty text if it does. */
    public final String processorObstacle() {
        // See op_sve_supported in aarch64_sve.ad.
        if (isArm() && release() == 17 && !option("UseSVE").isEmpty() && !option("UseSVE").equals("0")) {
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
        if (keyBits < Integer.SIZE || release() < 22 || !isX86() || !property("os.name").equals("Linux")) {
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

    /** Says why the Vector API could not be loaded or called. */
    public final String explain(Throwable failure) {
        Module module = ModuleLayer.boot().findModule(MODULE).orElse(null);
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SecurityException) {
                return FORBIDDEN;
            }
            if (cause instanceof ClassNotFoundException && module != null && Class.forName(module, String.valueOf(cause.getMessage())) != null) {
                return "the class loader of Sortsmith hides the module jdk.incubator.vector;"
                    + " let it pass that package on to its parent";
            }
            if (cause instanceof VirtualMachineError) {
                return "the Vector API ran out of memory or stack as it loaded; give the JVM more";
            }
        }
        return "the Vector API of JDK " + release() + " does not link with this release (" + failure
            + "); upgrade Sortsmith or use an earlier JDK";
    }

    /**
     * Loads the Vector API, and returns the width of the JVM's vectors.
     *
     * <p>While only one class of vector, mask or shuffle is loaded, C2 builds on that, and throws its code away when a
     * second one appears. So two others are loaded first, and code that is warm stays warm when another type is used.
     */
    public static int loadVectorApi() throws ReflectiveOperationException {
        Class<?> type = Class.forName(MODULE + ".VectorSpecies");
        for (String vector : new String[] {MODULE + ".DoubleVector", MODULE + ".FloatVector"}) {
            Object species = Class.forName(vector).getField("SPECIES_64").get(null);
            type.getMethod("zero").invoke(species);
            type.getMethod("maskAll", boolean.class).invoke(species, true);
            type.getMethod("shuffleFromArray", int[].class, int.class).invoke(species, new int[2], 0);
        }
        return vectorBits();
    }

    /**
     * Returns a handle to the two-source {@code selectFrom} of a vector class, which JDK 17 cannot name. The JIT inlines
     * the handle. Returns null unless the JDK has that method and the processor an instruction for it.
     */
    public static MethodHandle twoSourcePermute(Class<?> vector) {
        try {
            Class<?> any = Class.forName(MODULE + ".Vector");
            return !CURRENT.isX86() || vectorBits() < 512 ? null : MethodHandles.publicLookup()
                .findVirtual(vector, "selectFrom", MethodType.methodType(vector, any, any))
                .asType(MethodType.methodType(vector, vector, vector, vector));
        } catch (ReflectiveOperationException beforeJdk24) {
            return null;
        }
    }

    /** Returns what to throw for a failure in a method handle that has no checked exception. */
    public static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }

    /** Returns the bytes that this thread has allocated. A virtual thread, or a JVM without jdk.management, gives -1. */
    public static long allocatedBytes() {
        try {
            return (long) Allocation.COUNTER.invokeExact();
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static int vectorBits() throws ReflectiveOperationException {
        Class<?> shape = Class.forName(MODULE + ".VectorShape");
        return (Integer) shape.getMethod("vectorBitSize").invoke(shape.getMethod("preferredShape").invoke(null));
    }

    private static Object bean(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("java.lang.management.ManagementFactory");
        return factory.getMethod("getPlatformMXBean", Class.class).invoke(null, type);
    }

    /** Loaded at the first count. */
    private static final class Allocation {
        static final MethodHandle COUNTER = findCounter();

        private static MethodHandle findCounter() {
            try {
                Class<?> type = Class.forName("com.sun.management.ThreadMXBean");
                Object threads = bean(type);
                java.lang.reflect.Method count = type.getMethod("getCurrentThreadAllocatedBytes");
                // This throws on a JVM that cannot count.
                count.invoke(threads);
                return MethodHandles.publicLookup().unreflect(count).bindTo(threads);
            } catch (ReflectiveOperationException | LinkageError | RuntimeException unknown) {
                return MethodHandles.constant(long.class, -1L);
            }
        }
    }
}
