package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;

/** The terms under which one daemon thread exercises the vector code, so that no caller has to. */
@SortsmithSource.Generated
public class SortsmithThreadTerms extends SortsmithTerms {
    /** The terms of classes that were generated with {@code warmUpThread}. */
    public SortsmithThreadTerms() {}

    @Override
    public final boolean callersPay() {
        return false;
    }

    @Override
    public String threadObstacle() {
        return Runtime.getRuntime().availableProcessors() > 1
                ? ""
                : "with one processor, compiling the kernels would slow your program down;"
                        + " call warmUp when it has time to spare";
    }

    @Override
    public boolean handToThread(SortsmithJob job) {
        return SortsmithThread.SHARED.request(job);
    }
}
