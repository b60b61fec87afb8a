package io.sortsmith.internal.dispatch;

import io.sortsmith.internal.backend.Rearrangement;
import io.sortsmith.internal.backend.VectorSetup;
import io.sortsmith.internal.elements.Keys;
import io.sortsmith.internal.policy.Settings;
import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import io.sortsmith.kernels.internal.jvm.SortsmithModule;
import io.sortsmith.kernels.internal.jvm.SortsmithVectors;

/** What the runtime makes of this JVM, which the generated classes' probe examines: whether to use vectors, and which. */
final class Platform {
    static final SortsmithJvm JVM = new SortsmithJvm();

    /** What is known without loading the Vector API or asking for the JVM's options; or empty. */
    static final String QUICK_OBSTACLE = SortsmithModule.obstacle();

    private Platform() {}

    /** Why vector code must not be used, or empty. Loads the Vector API if nothing simpler speaks against it. */
    static String obstacle() {
        return QUICK_OBSTACLE.isEmpty() ? Examined.OBSTACLE : QUICK_OBSTACLE;
    }

    /** The same for one type, which may have an obstacle that others have not. */
    static String obstacle(Keys<?, ?> type) {
        return !obstacle().isEmpty()
                        || JVM.canShuffle(bits() / Math.max(Integer.SIZE, Math.max(type.keyBits, type.valueBits)))
                ? obstacle()
                : "this JVM cannot shuffle two 64-bit lanes";
    }

    /** The vector width in use, where there is no obstacle. */
    static int bits() {
        return bits(Examined.BITS, Settings.BITS, Settings.VECTOR);
    }

    /** The widest that the JVM offers and that has kernels, unless the user asks for less or forces more. 0 asks for nothing. */
    static int bits(int offered, int asked, boolean forced) {
        int most = forced && asked != 0 ? asked : Integer.highestOneBit(offered);
        return Math.max(128, Math.min(most, asked != 0 ? asked : 512));
    }

    /**
     * From OpenJDK's {@code VectorSupport.java}: {@code VectorMask.toLong} is an intrinsic from JDK 18, on NEON from 19, and
     * {@code selectFrom} from 24. {@code compress} came in JDK 19, and with AVX-512 is one instruction ({@code x86.ad}).
     */
    static VectorSetup setup() {
        Rearrangement way = Rearrangement.SHUFFLES;
        if (JVM.release() < 19) {
            way = Rearrangement.REDUCTION;
        } else if (JVM.isX86() && bits() == 512) {
            way = Rearrangement.COMPRESS;
        } else if (JVM.isX86() && JVM.release() >= 24) {
            way = Rearrangement.INDEXES;
        }
        return new VectorSetup(bits(), way);
    }

    /** Why no thread should warm the kernels up unasked, or empty. */
    static String backgroundObstacle() {
        if (Settings.MANUAL_WARM_UP) {
            return "-Dsortsmith.warmup=manual is set; call VectorSort.warmUp";
        }
        return Runtime.getRuntime().availableProcessors() > 1
                ? ""
                : "with one processor, compiling the kernels would slow your program down;"
                        + " call VectorSort.warmUp when it has time to spare";
    }

    /** Below 256 bits, x86 gains too little over the runtime's scalar code, unless the user asks for that width. */
    static String widthObstacle(SortsmithJvm jvm, int bits, int askedBits) {
        if (bits >= (jvm.isArm() || askedBits == 128 ? 128 : 256)) {
            return "";
        }
        return "this JVM's vectors have only " + bits + " bits; remove "
                + (jvm.isX86() ? "-XX:UseAVX and -XX:MaxVectorSize, or use a processor with AVX2" : "-XX:MaxVectorSize")
                + (bits == 128 ? ", or try -Dsortsmith.bits=128" : "");
    }

    /** What takes tens of milliseconds to find out. */
    private static final class Examined {
        static final int BITS;
        static final String OBSTACLE;

        static {
            int bits = 0;
            String obstacle = Settings.VECTOR ? "" : JVM.compilerObstacle();
            obstacle = Settings.VECTOR || !obstacle.isEmpty() ? obstacle : JVM.processorObstacle();
            try {
                if (obstacle.isEmpty()) {
                    bits = SortsmithVectors.load();
                    obstacle = Settings.VECTOR ? "" : widthObstacle(JVM, bits, Settings.BITS);
                }
            } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
                obstacle = SortsmithModule.explain(e);
            }
            BITS = bits;
            OBSTACLE = obstacle;
        }
    }
}
