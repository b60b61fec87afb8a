/** Vectorized sorting. It runs on scalar code unless the JVM has {@code --add-modules jdk.incubator.vector}. */
module io.sortsmith {
    requires static jdk.management;
    requires static org.jspecify;

    exports io.sortsmith;
    exports io.sortsmith.kernels.v128;
    exports io.sortsmith.kernels.v256;
    exports io.sortsmith.kernels.v512;
}
