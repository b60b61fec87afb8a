package io.sortsmith.internal.policy;

import io.sortsmith.internal.backend.Backend;

/**
 * A back end, and the limits that say which of its loops a range gets. {@link Routes} has the values.
 *
 * @param leafSize the longest range that the quicksort gives to a network
 * @param uncheckedUpTo a whole input up to this length goes to a network without a look at whether it is sorted
 * @param inPlaceUpTo a whole input up to this length goes to a network without a call of the pool
 * @param twoWayUpTo ranges up to this length are split two ways; 0 splits many ways even to select
 * @param talliesFrom the shortest range whose repeated keys are counted, not split
 * @param mergeLevels the levels of merging that cost as much as sorting
 */
public record Route<K, V>(
        Backend<K, V> backend,
        int leafSize,
        int uncheckedUpTo,
        int inPlaceUpTo,
        int twoWayUpTo,

        int talliesFrom,
        double mergeLevels,
        Handover handover) {}
