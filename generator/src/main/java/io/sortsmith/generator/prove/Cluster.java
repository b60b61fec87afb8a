package io.sortsmith.generator.prove;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A set of wires, with the distinct 0-1 patterns that can stand on them and an input that leads to each. Patterns and
 * inputs are rows of bits, indexed by the network's wire numbers.
 */
final class Cluster {
    private final BitSet wires;
    private final int words;
    private long[] patterns;
    private long[] inputs;
    /** An open-addressing table of pattern numbers plus one, at most half full. */
    private int[] slots = new int[8];

    private int size;

    Cluster(BitSet wires, int words) {
        this.wires = wires;
        this.words = words;
        patterns = new long[slots.length / 2 * words];
        inputs = new long[patterns.length];
    }

    /** One untouched wire of a network: it holds a zero or a one. */
    static Cluster of(int wire, int networkWires) {
        BitSet wires = new BitSet();
        wires.set(wire);
        Cluster cluster = new Cluster(wires, (networkWires + 63) / 64);
        long[] row = new long[cluster.words];
        cluster.add(row);
        row[wire / 64] = 1L << (wire % 64);
        cluster.add(row);
        System.arraycopy(row, 0, cluster.inputs, cluster.words, cluster.words);
        return cluster;
    }

    BitSet wires() {
        return (BitSet) wires.clone();
    }

    int size() {
        return size;
    }

    int words() {
        return words;
    }

    long bit(int pattern, int wire) {
        return patterns[pattern * words + wire / 64] >>> (wire % 64) & 1;
    }

    BitSet input(int pattern) {
        return BitSet.valueOf(Arrays.copyOfRange(inputs, pattern * words, (pattern + 1) * words));
    }

    /** Adds what pattern {@code i} of {@code a} and pattern {@code j} of {@code b} have become, if it is new. */
    void add(long[] row, Cluster a, int i, Cluster b, int j) {
        if (add(row)) {
            for (int w = 0; w < words; w++) {
                inputs[(size - 1) * words + w] = a.inputs[i * words + w] | b.inputs[j * words + w];
            }
        }
    }

    private boolean add(long[] row) {
        if (2 * size == slots.length) {
            grow();
        }
        int slot = slotOf(row, 0);
        if (slots[slot] != 0) {
            return false;
        }
        System.arraycopy(row, 0, patterns, size * words, words);
        slots[slot] = ++size;
        return true;
    }

    private int slotOf(long[] rows, int at) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = (hash ^ hash >>> 29 ^ rows[at + w]) * 0x9E3779B97F4A7C15L;
        }
        hash = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
        int slot = (int) (hash >>> 32) & (slots.length - 1);
        while (slots[slot] != 0
                && !Arrays.equals(patterns, (slots[slot] - 1) * words, slots[slot] * words, rows, at, at + words)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        // Twice the new arrays: the old ones and the clusters being joined are alive too.
        Limits.checkMemory(2 * 2L * (2L * Long.BYTES * patterns.length + (long) Integer.BYTES * slots.length));
        patterns = Arrays.copyOf(patterns, 2 * patterns.length);
        inputs = Arrays.copyOf(inputs, patterns.length);
        slots = new int[2 * slots.length];
        for (int i = 0; i < size; i++) {
            slots[slotOf(patterns, i * words)] = i + 1;
        }
    }
}
