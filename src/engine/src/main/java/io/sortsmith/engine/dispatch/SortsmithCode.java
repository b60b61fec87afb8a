package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;

/** What a warm-up needs to know of the code behind a gate. */
@SortsmithSource.Generated
public interface SortsmithCode {
    /** The widths for which there is vector code, widest first. */
    int[] widths();

    /** The lanes that the code of a width shuffles, or 0 if it moves none. */
    int shuffledLanes(int width);

    /**
     * Loads the code of a width, which does not serve yet.
     *
     * @param widest the widest vectors that may be used in this JVM
     */
    SortsmithTrial load(int width, int widest);

    /**
     * Has the vector code of a width serve from now on, or scalar code for 0.
     *
     * @param isFinal false if further calls should lead to a warm-up
     */
    void serve(int width, boolean isFinal);
}
