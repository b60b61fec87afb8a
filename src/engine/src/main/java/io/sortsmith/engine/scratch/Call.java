package io.sortsmith.engine.scratch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import io.sortsmith.engine.backend.Backend;
import io.sortsmith.engine.backend.Staging;
import io.sortsmith.engine.elements.Keys;
import io.sortsmith.engine.jvm.SortsmithHeadroom;
import io.sortsmith.engine.policy.Route;
import io.sortsmith.engine.pool.SortsmithLoan;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** What stays the same throughout a call, and the memory that it borrows. A pool lends it, and lends it again. */
@SortsmithSource.Generated
public final class Call<K, V> extends SortsmithLoan implements AutoCloseable {
    /** The entries of {@link #pieces}. */
    public static final int PIECE_ENTRIES = 260;

    public final Keys<K, V> type;
    public final Staging<K, V> staging;

    /** The boundaries between the runs of the input and the disorder around them. */
    public final int[] pieces = new int[PIECE_ENTRIES];

    private final AtomicReference<Route<K, V>> latestRoute;
    private final boolean mayOwnWorkspace;
    private Route<K, V> route;
    private Backend<K, V> backend;
    private K keys;
    private V values;
    private int leafSize;
    private int wholeLength;
    private int crowdedEnd;
    private @Nullable PartSink sink;
    private int wantFrom;
    private int wantTo;
    private int @Nullable [] ranks;
    private boolean workspaceDenied;
    private @Nullable Workspace<K, V> workspace;

    Call(AtomicReference<Route<K, V>> latestRoute, Route<K, V> route, boolean mayOwnWorkspace) {
        this.latestRoute = latestRoute;
        this.mayOwnWorkspace = mayOwnWorkspace;
        this.route = route;
        backend = route.backend;
        type = backend.type;
        staging = new Staging<>(type);
        keys = staging.heldKeys;
        values = staging.heldValues;
    }

    /** What to throw on finding that the range has changed during the call. */
    public static ConcurrentModificationException changed() {
        return new ConcurrentModificationException("another thread wrote to the range while it was sorted");
    }

    public Route<K, V> route() {
        return route;
    }

    public Backend<K, V> backend() {
        return backend;
    }

    public K keys() {
        return keys;
    }

    public V values() {
        return values;
    }

    /** The longest range that goes to a network: the route's, unless the staging has no room for that. */
    public int leafSize() {
        return leafSize;
    }

    /** Starts the quicksort of a range. */
    public void begin(int from, int to) {
        wholeLength = to - from;
        crowdedEnd = from;
    }

    /** Whether a range is the one that the quicksort was given, and no part of it. */
    public boolean isWhole(int from, int to) {
        return to - from == wholeLength;
    }

    /** Notes that the keys of a range crowd into few buckets, so that its parts are not counted again. */
    public void markCrowded(int to) {
        crowdedEnd = to;
    }

    /** Parts are sorted from left to right, so a range that starts before the end of a crowded one lies within it. */
    public boolean isInCrowdedRange(int from) {
        return from < crowdedEnd;
    }

    /** Has the quicksort split only its whole range, and hand the parts on. With null, it sorts them itself. */
    public void handPartsTo(@Nullable PartSink taker) {
        sink = taker;
    }

    public @Nullable PartSink sink() {
        return sink;
    }

    /** Asks only for the elements that belong in {@code [from, to)}, and there only for the given indexes, if any. */
    public void want(int from, int to, int @Nullable [] indexes) {
        wantFrom = from;
        wantTo = to;
        ranks = indexes;
    }

    public boolean wants(int from, int to) {
        int[] indexes = ranks;
        if (indexes == null) {
            return from < wantTo && to > wantFrom;
        }
        for (int index : indexes) {
            if (index >= from && index < to) {
                return true;
            }
        }
        return false;
    }

    /** Whether more than half of a range is wanted. */
    public boolean wantsMost(int from, int to) {
        return ranks == null && Math.min(to, wantTo) - Math.max(from, wantFrom) > (to - from) / 2;
    }

    public long key(int index) {
        return type.key(keys, index);
    }

    /** Returns null if this call has to do without. */
    public @Nullable Workspace<K, V> workspace() {
        if (workspace == null && !workspaceDenied) {
            workspace = Workspace.ifAffordable(type);
            workspaceDenied = workspace == null;
        }
        return workspaceDenied ? null : workspace;
    }

    /** Has the call work on keys that lie in its workspace, which then cannot help with them. */
    public void turnToWorkspace(Workspace<K, V> work) {
        keys = work.buffer.keys;
        workspaceDenied = true;
    }

    public void turnBackTo(K callersKeys) {
        keys = callersKeys;
        workspaceDenied = false;
    }

    /** Changes over to the type's latest route. Storing a reference costs a barrier of the collector, so it is avoided. */
    @SuppressWarnings({"all", "ReferenceEquality"})
    public void followRoute() {
        Route<K, V> latest = Objects.requireNonNull(latestRoute.get());
        if (route != latest) {
            backend = latest.backend;
            route = latest;
        }
        leafSize = latest.leafSize;
        if (leafSize > staging.leafRoom() && leafSize > backend.leaves.inPlaceSize) {
            if (mayOwnWorkspace && SortsmithHeadroom.allowsScratch()) {
                staging.grow();
            }
            leafSize = Math.min(leafSize, staging.leafRoom());
        }
    }

    /** Lets go of the caller's arrays, and returns to the pool. It needs less stack than opening did. */
    @Override
    public void close() {
        keys = staging.heldKeys;
        values = staging.heldValues;
        ranks = null;
        sink = null;
        releaseWithLittleStack();
    }

    void bind(K newKeys, V newValues) {
        followRoute();
        keys = newKeys;
        values = newValues;
        crowdedEnd = 0;
        wantFrom = 0;
        wantTo = Integer.MAX_VALUE;
        workspaceDenied = !mayOwnWorkspace;
        if (workspace != null) {
            // A call that ended with an error may have left some.
            workspace.parts.size = 0;
        }
    }
}
