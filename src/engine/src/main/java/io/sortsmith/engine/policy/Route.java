package io.sortsmith.engine.policy;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.backend.Backend;

/** A back end, and the limits that say which of its loops a range gets. {@code Routes} and {@code VectorRoutes} have the values. */
@SortsmithSource.Generated
public final class Route<K, V> {
    public final Backend<K, V> backend;

    /** The longest range that the quicksort gives to a network. */
    public final int leafSize;

    /** A whole input up to this length goes to a network without a look at whether it is sorted. */
    public final int uncheckedUpTo;

    /** A whole input up to this length goes to a network without a call from the pool. */
    public final int inPlaceUpTo;

    /** Ranges up to this length are split two ways; 0 splits many ways even to select. */
    public final int twoWayUpTo;

    /** Ranges up to this length that do not fit the scratch are split two ways until they do. */
    public final int halvedUpTo;

    /** Longer ranges that fit the scratch are finished by windows if their keys are even, whatever the limit above says. */
    public final int windowsBeyond;

    /** Whether pivots are so slow that counting is better even for keys that crowd. */
    public final boolean countsUnevenKeys;

    /** Whether keys that lie close together get a count for every possible one. That takes a quick scan for their bounds. */
    public final boolean countsCloseKeys;

    /** The shortest range whose repeated keys are counted, not split. */
    public final int talliesFrom;

    /** The levels of merging that cost as much as sorting. */
    public final double mergeLevels;

    public final Handover handover;

    public Route(
            Backend<K, V> backend,
            int leafSize,
            int uncheckedUpTo,
            int inPlaceUpTo,
            int twoWayUpTo,
            int halvedUpTo,
            int windowsBeyond,
            boolean countsUnevenKeys,
            boolean countsCloseKeys,
            int talliesFrom,
            double mergeLevels,
            Handover handover) {
        this.backend = backend;
        this.leafSize = leafSize;
        this.uncheckedUpTo = uncheckedUpTo;
        this.inPlaceUpTo = inPlaceUpTo;
        this.twoWayUpTo = twoWayUpTo;
        this.halvedUpTo = halvedUpTo;
        this.windowsBeyond = windowsBeyond;
        this.countsUnevenKeys = countsUnevenKeys;
        this.countsCloseKeys = countsCloseKeys;
        this.talliesFrom = talliesFrom;
        this.mergeLevels = mergeLevels;
        this.handover = handover;
    }

    public boolean hasWindows() {
        return windowsBeyond < Integer.MAX_VALUE;
    }

    /** Whether ranges of any length are split two ways, as they are where that takes a few instructions a vector. */
    public boolean prefersPivots() {
        return twoWayUpTo == Integer.MAX_VALUE;
    }
}
