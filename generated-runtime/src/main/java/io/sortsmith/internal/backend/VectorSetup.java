package io.sortsmith.internal.backend;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What vector code is built for. The JIT needs these as constants, so the vector classes read them as they load. */
public record VectorSetup(int bits, Rearrangement rearrangement) {
    private static volatile @Nullable VectorSetup installed;

    /** Must precede the first use of a {@link Vectorizer}, and be the same each time. */
    public void install() {
        installed = this;
    }

    static VectorSetup installed() {
        return Objects.requireNonNull(installed);
    }
}
