package io.sortsmith.engine.deal;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.jvm.SortsmithJvm;

/** How far the block of each part has been filled, in a split by blocks. */
@SortsmithSource.Generated
public final class Blocks {
    private static final boolean HIDES_STEP = new SortsmithJvm().release() > 17 && new SortsmithJvm().hasWideCores();

    /** For each part, where in the buffer its next element goes. */
    public final int[] fill = new int[PartTable.PARTS];

    /** For each part, the elements that it has sent back to the array in full blocks. */
    public final int[] flushed = new int[PartTable.PARTS];

    private int step = 1;

    /** The part whose block was filled last. */
    public int full;

    /**
     * The step of the dealing loop, which is 1. If C2 can see that, it wraps the loop in a second one for the sake of
     * G1's safepoints, and on wide cores a loop that returns as often as this one then takes half as long again. On JDK 17
     * and on older cores the second loop costs nothing, while a hidden step costs a sixth to a third.
     */
    int step() {
        return HIDES_STEP ? step : 1;
    }
}
