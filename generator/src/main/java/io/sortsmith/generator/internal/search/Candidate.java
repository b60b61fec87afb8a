package io.sortsmith.generator.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The comparators after a prefix, and the ways to mutate them. In a symmetric one, each stands for its mirror image too. */
final class Candidate {
    private static final int KINDS_OF_MUTATION = 7;

    private final int wires;
    private final boolean symmetric;
    private final SplittableRandom random;

    /** Each is the lower wire times 256 plus the higher. */
    private int[] pairs = new int[64];

    private int count;

    Candidate(int wires, boolean symmetric, SplittableRandom random) {
        this.wires = wires;
        this.symmetric = symmetric;
        this.random = random;
    }

    void copy(Candidate other) {
        if (pairs.length < other.count) {
            pairs = new int[other.pairs.length];
        }
        count = other.count;
        System.arraycopy(other.pairs, 0, pairs, 0, count);
    }

    void clear() {
        count = 0;
    }

    void append(int one, int other) {
        insert(count, pair(one, other));
    }

    /** Adds a comparator that most likely does nothing yet, from which mutations can find a way out of a dead end. */
    void grow() {
        insert(random.nextInt(count + 1), randomPair());
    }

    void mutate() {
        if (count == 0) {
            return;
        }
        int i = random.nextInt(count);
        int j = random.nextInt(count);
        int a = pairs[i];
        int b = pairs[j];
        switch (random.nextInt(KINDS_OF_MUTATION)) {
            case 0 -> remove(i);
            case 1 -> swap(i, j);
            case 2 -> {
                remove(i);
                insert(j, randomPair());
            }
            case 3 -> {
                // The two comparators trade one wire.
                boolean crosswise = random.nextBoolean();
                replace(i, low(a), crosswise ? high(b) : low(b));
                replace(j, high(a), crosswise ? low(b) : high(b));
            }
            case 4 -> moveBehindNeighbour(i);
            case 5 -> replace(i, random.nextBoolean() ? low(a) : high(a), random.nextInt(wires));
            default -> tradeWiresFrom(i, low(a), high(a));
        }
    }

    /** Runs the comparators on 64 patterns at once. */
    void apply(long[] values) {
        for (int i = 0; i < count; i++) {
            compare(values, low(pairs[i]), high(pairs[i]));
            if (hasMirror(pairs[i])) {
                compare(values, wires - 1 - high(pairs[i]), wires - 1 - low(pairs[i]));
            }
        }
    }

    /** A hash of which comparator feeds which. It overwrites an array with a place for each wire. */
    long fingerprint(long[] hashes) {
        Arrays.setAll(hashes, wire -> wire + 1);
        forEach((low, high) -> {
            long mixed = (hashes[low] * 31 + Long.rotateLeft(hashes[high], 29)) * 0x9E3779B97F4A7C15L;
            hashes[low] = mixed ^ (mixed >>> Integer.SIZE);
            hashes[high] = hashes[low] + 1;
        });
        long all = 0;
        for (long hash : hashes) {
            all = all * 31 + hash;
        }
        return all;
    }

    /** Shows the wires of each comparator to an action, in order. */
    void forEach(WirePair action) {
        for (int i = 0; i < count; i++) {
            action.accept(low(pairs[i]), high(pairs[i]));
            if (hasMirror(pairs[i])) {
                action.accept(wires - 1 - high(pairs[i]), wires - 1 - low(pairs[i]));
            }
        }
    }

    interface WirePair {
        void accept(int low, int high);
    }

    /** Moves a comparator just behind the next one that shares a wire with it. */
    private void moveBehindNeighbour(int i) {
        int used = 1 << low(pairs[i]) | 1 << high(pairs[i]);
        for (int at = i; at + 1 < count; at++) {
            swap(at, at + 1);
            if ((used & (1 << low(pairs[at]) | 1 << high(pairs[at]))) != 0) {
                return;
            }
        }
    }

    /** Removes a comparator, and lets the later ones take its wires the other way round. */
    private void tradeWiresFrom(int i, int one, int other) {
        remove(i);
        for (int at = i; at < count; at++) {
            int low = low(pairs[at]);
            int high = high(pairs[at]);
            pairs[at] = pair(
                    low == one ? other : low == other ? one : low, high == one ? other : high == other ? one : high);
        }
        insert(i + random.nextInt(count - i + 1), pair(one, other));
    }

    private boolean hasMirror(int pair) {
        return symmetric && low(pair) + high(pair) != wires - 1;
    }

    private static void compare(long[] values, int low, int high) {
        long smaller = values[low] & values[high];
        values[high] |= values[low];
        values[low] = smaller;
    }

    private void replace(int i, int one, int other) {
        if (one != other) {
            pairs[i] = pair(one, other);
        }
    }

    private void swap(int i, int j) {
        int pair = pairs[i];
        pairs[i] = pairs[j];
        pairs[j] = pair;
    }

    private void remove(int i) {
        System.arraycopy(pairs, i + 1, pairs, i, --count - i);
    }

    private void insert(int i, int pair) {
        if (count == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * count);
        }
        System.arraycopy(pairs, i, pairs, i + 1, count++ - i);
        pairs[i] = pair;
    }

    private int randomPair() {
        int one = random.nextInt(wires);
        return pair(one, (one + 1 + random.nextInt(wires - 1)) % wires);
    }

    private static int pair(int one, int other) {
        return Math.min(one, other) << Byte.SIZE | Math.max(one, other);
    }

    private static int low(int pair) {
        return pair >>> Byte.SIZE;
    }

    private static int high(int pair) {
        return pair & 0xFF;
    }
}
