package io.sortsmith;

import java.util.ArrayList;
import java.util.List;

/** Which code serves calls of {@link VectorSort} at one moment, and why. */
public final class Status {
    private final boolean vectorized;
    private final int vectorBits;
    private final List<String> vectorTypes;
    private final String reason;

    private Status(boolean vectorized, int vectorBits, List<String> vectorTypes, String reason) {
        this.vectorized = vectorized;
        this.vectorBits = vectorBits;
        this.vectorTypes = List.copyOf(vectorTypes);
        this.reason = reason + Settings.problems();
    }

    static Status now() {
        String obstacle = Platform.obstacle();
        if (obstacle != null) {
            return new Status(
                    false,
                    0,
                    List.of(),
                    Settings.VECTOR ? "-Dsortsmith.mode=vector is set, but " + obstacle : obstacle);
        }
        List<String> ready = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Gate<?, ?> gate : Gate.all()) {
            Gate.State state = gate.state();
            if (state == Gate.State.VECTOR) {
                ready.add(gate.scalar.name);
            } else if (state == Gate.State.WARMING) {
                reasons.add("warming up " + gate.scalar.name);
            } else if (state == Gate.State.GAVE_UP) {
                reasons.add("gave up on " + gate.scalar.name + ": " + gate.failure());
            }
        }
        if (Settings.VECTOR) {
            reasons.add(0, "-Dsortsmith.mode=vector is set");
        } else if (!ready.isEmpty()) {
            reasons.add(0, "kernels are compiled for " + String.join(", ", ready));
        } else if (reasons.isEmpty()) {
            String background = Platform.backgroundObstacle();
            reasons.add(
                    background != null
                            ? background
                            : "no type has seen enough work yet; keep sorting, or call VectorSort.warmUp");
        }
        if (Settings.BITS > Platform.bits()) {
            reasons.add("this JVM lacks the width that sortsmith.bits asks for");
        }
        return new Status(Settings.VECTOR || !ready.isEmpty(), Platform.bits(), ready, String.join("; ", reasons));
    }

    /**
     * Tells whether vector code serves any type.
     *
     * @return false while all calls go to scalar code
     */
    public boolean isVectorized() {
        return vectorized;
    }

    /**
     * Names the back end.
     *
     * @return {@code "vector"} if {@link #isVectorized}, else {@code "scalar"}
     */
    public String backend() {
        return vectorized ? "vector" : "scalar";
    }

    /**
     * Gives the width that the kernels have, or will have once they are compiled.
     *
     * @return 128, 256 or 512; or 0 if this JVM cannot use them
     */
    public int vectorBits() {
        return vectorBits;
    }

    /**
     * Lists the types that vector code has taken over.
     *
     * @return names such as {@code int} and {@code int:double}
     */
    public List<String> vectorTypes() {
        return vectorTypes;
    }

    /**
     * Explains the choice to a person. The wording may change.
     *
     * @return the cause, and the remedy where there is one
     */
    public String reason() {
        return reason;
    }

    /** Returns the back end, the width in use and the reason, on one line. */
    @Override
    public String toString() {
        return backend() + " back end" + (vectorized ? ", " + vectorBits + " bits: " : ": ") + reason;
    }
}
