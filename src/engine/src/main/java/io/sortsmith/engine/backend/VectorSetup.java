package io.sortsmith.engine.backend;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.jvm.SortsmithJvm;
import java.util.Objects;

/**
 * What the vector partition and the vector scans are built for. The JIT needs these as constants, so the classes of
 * those loops read them as they load, and all sorts of one package share them.
 */
@SortsmithSource.Generated
public final class VectorSetup {
    private static @Nullable VectorSetup installed;

    public final int bits;
    public final Rearrangement rearrangement;
    public final boolean isX86;

    /**
     * From OpenJDK's {@code VectorSupport.java}: {@code VectorMask.toLong} is an intrinsic from JDK 18, on NEON from 19, and
     * {@code selectFrom} from 24. {@code compress} came in JDK 19, and with AVX-512 is one instruction ({@code x86.ad}).
     */
    private VectorSetup(SortsmithJvm jvm, int bits) {
        this.bits = bits;
        isX86 = jvm.isX86();
        if (jvm.release() < 19) {
            rearrangement = Rearrangement.REDUCTION;
        } else if (isX86 && bits == 512) {
            rearrangement = Rearrangement.COMPRESS;
        } else {
            rearrangement = isX86 && jvm.release() >= 24 ? Rearrangement.INDEXES : Rearrangement.SHUFFLES;
        }
    }

    /** Must precede the first use of a {@link Vectorizer}. The first call sets the width, and later ones leave it. */
    public static synchronized VectorSetup install(int bits) {
        if (installed == null) {
            installed = new VectorSetup(new SortsmithJvm(), Math.max(128, Math.min(bits, 512)));
        }
        return installed;
    }

    static synchronized VectorSetup installed() {
        return Objects.requireNonNull(installed);
    }
}
