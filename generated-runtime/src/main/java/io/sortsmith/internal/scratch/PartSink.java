package io.sortsmith.internal.scratch;

/** Takes over the parts of a range in place of the recursion, to have them sorted on other threads. */
public interface PartSink {
    void take(int from, int to, long low, long high, int credit);
}
