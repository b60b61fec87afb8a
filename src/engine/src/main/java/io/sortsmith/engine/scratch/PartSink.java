package io.sortsmith.engine.scratch;

import io.sortsmith.engine.SortsmithSource;

/** Takes over the parts of a range in place of the recursion, to have them sorted on other threads. */
@SortsmithSource.Generated
public interface PartSink {
    void take(int from, int to, long low, long high, int credit);
}
