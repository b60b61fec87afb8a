package io.sortsmith.generator.network;

/**
 * Puts the smaller of two values on wire {@code low} and the larger on wire {@code high}.
 *
 * @param low the wire with the smaller number, counted from 0
 * @param high the wire with the larger number
 */
public record Comparator(int low, int high) {
    /** Rejects a reversed pair and a wire paired with itself. */
    public Comparator {
        if (low < 0 || high <= low) {
            throw new IllegalArgumentException("a comparator needs 0 <= low < high, but got " + low + ":" + high);
        }
    }

    /** Returns {@code low:high}. */
    @Override
    public String toString() {
        return low + ":" + high;
    }
}
