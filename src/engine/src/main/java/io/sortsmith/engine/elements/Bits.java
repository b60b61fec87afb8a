package io.sortsmith.engine.elements;

import io.sortsmith.engine.SortsmithSource;

/** Arithmetic on keys and indexes that never costs a mispredicted branch. The JIT cannot be relied on for a conditional move of longs. */
@SortsmithSource.Generated
public final class Bits {
    private Bits() {}

    public static int onesIfAbove(int a, int b) {
        return (int) (((long) b - a) >> 63);
    }

    /** The floor of half the difference cannot overflow, and has the sign of the difference. */
    public static long onesIfAbove(long a, long b) {
        long differing = a ^ b;
        return ((differing >> 1) - (differing & a)) >> 63;
    }

    public static int oneIfAtMost(int a, int b) {
        return (int) (((long) a - b - 1) >>> 63);
    }

    public static int oneIfAtMost(long a, long b) {
        return (int) onesIfAbove(a, b) + 1;
    }

    public static long min(long a, long b) {
        return a ^ ((a ^ b) & onesIfAbove(a, b));
    }

    public static long max(long a, long b) {
        return b ^ ((a ^ b) & onesIfAbove(a, b));
    }

    public static long median(long a, long b, long c) {
        return max(min(a, b), min(max(a, b), c));
    }

    /** The bits that an unsigned number needs. */
    public static int width(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }

    /** A number below {@code bound} that looks random, and is the same for the same seed. */
    public static int scatter(int seed, int bound) {
        int mixed = seed * 0x9E3779B9;
        return (int) ((Integer.toUnsignedLong((mixed ^ (mixed >>> 15)) * 0x85EBCA6B) * bound) >>> Integer.SIZE);
    }

    /** Adds an unsigned offset to a key, and stops at a limit that is not below the key. */
    public static long atMost(long key, long offset, long limit) {
        return Long.compareUnsigned(offset, limit - key) < 0 ? key + offset : limit;
    }
}
