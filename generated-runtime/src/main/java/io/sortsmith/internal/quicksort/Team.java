package io.sortsmith.internal.quicksort;

import io.sortsmith.internal.scratch.Pool;

/** The threads that share one sort, and the pool from which each borrows its memory. */
public record Team<K, V>(Pool<K, V> pool, int threads) {
    /** Shorter pieces share parallel work more evenly, and cost more in handing over than they gain. */
    public static final int SHORTEST_PIECE = 1 << 15;
}
