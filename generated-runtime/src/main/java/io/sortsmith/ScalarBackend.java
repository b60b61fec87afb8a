package io.sortsmith;

/** The back end that works on every JVM. A generated subclass for each pair of types touches the arrays. */
abstract class ScalarBackend<K, V> extends Backend<K, V> {
    /** Longer leaves save partitions, and pay for it with insertion sort's quadratic time. */
    private static final int LEAF_SIZE = 10;

    /** Such as {@code int} or {@code int:long}. */
    final String name;

    final boolean hasValues;
    final long least;
    final long greatest;

    ScalarBackend(String name, boolean hasValues, long least, long greatest) {
        super(LEAF_SIZE);
        this.name = name;
        this.hasValues = hasValues;
        this.least = least;
        this.greatest = greatest;
    }

    abstract long key(K keys, int index);

    abstract void setKey(K keys, int index, long key);

    abstract long medianKey(K keys, int i, int j, int k);

    /** Whether the five keys from {@code from} both rise and fall. It has no branch to mispredict. */
    abstract boolean zigzags(K keys, int from);

    /** Fills {@code into} with the keys from {@code from} on. */
    abstract void readKeys(K keys, int from, long[] into);

    abstract void swap(K keys, V values, int i, int j);

    abstract K newKeys(int length);

    abstract V newValues(int length);

    /** Calls {@code Arrays.sort}, which leaves any values behind. */
    abstract void sortWithJdk(K keys, int from, int to);

    /** The first use of the Vector API for these types. */
    abstract VectorBackend<K, V> newVectorBackend();

    @Override
    final ScalarBackend<K, V> scalar() {
        return this;
    }

    @Override
    final boolean losesToJdk(int length) {
        return !hasValues;
    }

    @Override
    final int mostMergedRuns(int length) {
        return Integer.MAX_VALUE;
    }

    @Override
    final void sortLeaf(K keys, V values, int from, int to, int min, int max) {
        for (int i = from + 1; i < to; i++) {
            long key = key(keys, i);
            for (int j = i; j > from && key(keys, j - 1) > key; j--) {
                swap(keys, values, j - 1, j);
            }
        }
    }
}
