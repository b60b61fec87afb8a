package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.dispatch.SortsmithThreadTerms;
import io.sortsmith.kernels.internal.jvm.SortsmithJvm;

/** The runtime's terms: it has a thread, follows two more properties, and throws if it is forced and cannot comply. */
final class RuntimeTerms extends SortsmithThreadTerms {
    static final RuntimeTerms INSTANCE = new RuntimeTerms(Properties.BITS);

    /** The width that the user asks for, or 0. */
    final int askedBits;

    RuntimeTerms(int askedBits) {
        this.askedBits = askedBits;
    }

    /** The widest that the JVM offers and that has kernels, unless the user asks for less or forces more. */
    static int bits(int offered, int asked, boolean forced) {
        int most = forced && asked != 0 ? asked : Integer.highestOneBit(offered);
        return Math.max(128, Math.min(most, asked != 0 ? asked : 512));
    }

    /** Below 256 bits, x86 gains too little over the scalar code, unless the user asks for that width. */
    String widthObstacle(SortsmithJvm jvm, int offered) {
        if (isForced() || offered >= (jvm.isArm() || askedBits == 128 ? 128 : 256)) {
            return "";
        }
        return "this JVM's vectors have only " + offered + " bits; remove "
                + (jvm.isX86() ? "-XX:UseAVX and -XX:MaxVectorSize, or use a processor with AVX2" : "-XX:MaxVectorSize")
                + (offered == 128 ? ", or try -Dsortsmith.bits=128" : "");
    }

    @Override
    public int widest(int offered) {
        return widthObstacle(new SortsmithJvm(), offered).isEmpty() ? bits(offered, askedBits, isForced()) : 0;
    }

    @Override
    public boolean allowsShuffles(int lanes) {
        return isForced() || super.allowsShuffles(lanes);
    }

    @Override
    public void refuse(String why) {
        throw new IllegalStateException("-Dsortsmith.mode=vector is set, but " + why);
    }

    @Override
    public String threadObstacle() {
        return Properties.MANUAL_WARM_UP
                ? "-Dsortsmith.warmup=manual is set; call VectorSort.warmUp"
                : super.threadObstacle();
    }
}
