package io.sortsmith.engine.jvm;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import java.util.Optional;

/** Whether the module of the Vector API is there and may be used. It loads none of its classes. */
@SortsmithSource.Generated
public final class SortsmithModule {
    static final String NAME = "jdk.incubator.vector";

    private static final String FORBIDDEN = "the security manager forbids the Vector API to read its system properties;"
            + " grant Sortsmith java.util.PropertyPermission \"jdk.incubator.vector.*\", \"read\"";

    private SortsmithModule() {}

    /** Says why the Vector API must not even be loaded, with the remedy. Returns an empty text if it may be. */
    public static String obstacle() {
        if (SortsmithJvm.mode().equals("scalar")) {
            return "-Dsortsmith.mode=scalar is set; remove it to use the kernels";
        }
        Object module = find();
        if (module == null) {
            return "the module jdk.incubator.vector is missing; vector kernels are quicker,"
                    + " so start the JVM with --add-modules jdk.incubator.vector";
        }
        try {
            // The Vector API reads this as it loads. If that were forbidden, it would be lost to the whole program.
            System.getProperty(NAME + ".VECTOR_ACCESS_OOB_CHECK");
            // A named module need not require the incubator, which would make javac warn in every module that uses it.
            Object own = Class.class.getMethod("getModule").invoke(SortsmithModule.class);
            module.getClass().getMethod("addReads", module.getClass()).invoke(own, module);
            return "";
        } catch (ReflectiveOperationException | SecurityException e) {
            return explain(e);
        }
    }

    /** Says why the Vector API could not be loaded or called. */
    public static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SecurityException) {
                return FORBIDDEN;
            }
            if (cause instanceof ClassNotFoundException && holds(String.valueOf(cause.getMessage()))) {
                return "the class loader of Sortsmith hides the module jdk.incubator.vector;"
                        + " let it pass that package on to its parent";
            }
            if (cause instanceof VirtualMachineError) {
                return "the Vector API ran out of memory or stack as it loaded; give the JVM more";
            }
        }
        return "the Vector API of JDK " + new SortsmithJvm().release() + " does not link with this release (" + failure
                + "); upgrade Sortsmith or use an earlier JDK";
    }

    private static @Nullable Object find() {
        try {
            Class<?> layer = Class.forName("java.lang.ModuleLayer");
            Object boot = layer.getMethod("boot").invoke(null);
            return ((Optional<?>) layer.getMethod("findModule", String.class).invoke(boot, NAME)).orElse(null);
        } catch (ReflectiveOperationException beforeJdk9) {
            return null;
        }
    }

    private static boolean holds(String className) {
        Object module = find();
        try {
            return module != null
                    && Class.class
                                    .getMethod("forName", module.getClass(), String.class)
                                    .invoke(null, module, className)
                            != null;
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }
}
