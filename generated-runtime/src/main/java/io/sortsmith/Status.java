package io.sortsmith;

import io.sortsmith.internal.dispatch.Report;
import java.util.List;

/** Which code serves calls of {@link VectorSort} at one moment, and why. */
public final class Status {
    private final Report report;

    Status(Report report) {
        this.report = report;
    }

    /**
     * Tells whether vector code serves any type.
     *
     * @return false while all calls go to scalar code
     */
    public boolean isVectorized() {
        return report.vectorized();
    }

    /**
     * Names the back end.
     *
     * @return {@code "vector"} if {@link #isVectorized}, else {@code "scalar"}
     */
    public String backend() {
        return report.vectorized() ? "vector" : "scalar";
    }

    /**
     * Gives the width that the kernels have, or will have once they are compiled.
     *
     * @return 128, 256 or 512; or 0 if this JVM cannot use them
     */
    public int vectorBits() {
        return report.vectorBits();
    }

    /**
     * Lists the types that vector code has taken over.
     *
     * @return names such as {@code int} and {@code int:double}
     */
    public List<String> vectorTypes() {
        return report.vectorTypes();
    }

    /**
     * Explains the choice to a person. The wording may change.
     *
     * @return the cause, and the remedy where there is one
     */
    public String reason() {
        return report.reason();
    }

    /** Returns the back end, the width in use and the reason, on one line. */
    @Override
    public String toString() {
        return backend() + " back end" + (isVectorized() ? ", " + vectorBits() + " bits: " : ": ") + reason();
    }
}
