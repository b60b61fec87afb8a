package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.jvm.SortsmithJvm;
import io.sortsmith.engine.jvm.SortsmithModule;

/** Which vectors a gate may use, and who exercises its vector code. Here that is any that the JVM compiles, and the callers. */
@SortsmithSource.Generated
public class SortsmithTerms {
    /** The terms of generated classes by default. */
    public SortsmithTerms() {}

    /** Whether {@code sortsmith.mode} asks for vector code from the first call, whatever the JIT makes of it. */
    public final boolean isForced() {
        return SortsmithJvm.forcesVectors();
    }

    /** Says why vector code must not be used, or returns an empty text. It does not load the Vector API. */
    public final String obstacle() {
        String obstacle = SortsmithModule.obstacle();
        if (!obstacle.isEmpty() || isForced()) {
            return obstacle;
        }
        SortsmithJvm jvm = new SortsmithJvm();
        obstacle = jvm.compilerObstacle();
        return obstacle.isEmpty() ? jvm.processorObstacle() : obstacle;
    }

    /** Returns the widest vectors that may be used, given those that the JVM offers. */
    public int widest(int offered) {
        return Math.min(Integer.highestOneBit(offered), 512);
    }

    /** Whether code may be used that shuffles so many lanes. */
    public boolean allowsShuffles(int lanes) {
        return new SortsmithJvm().canShuffle(lanes);
    }

    /** Hears why vector code cannot serve although it is forced. Unless this throws, scalar code serves. */
    public void refuse(String why) {}

    /** Whether the callers exercise the vector code. If not, they ask {@link #threadObstacle} and {@link #handToThread}. */
    public boolean callersPay() {
        return true;
    }

    /** Says why no thread should warm up unasked, or returns an empty text. */
    public String threadObstacle() {
        return "";
    }

    /** Returns false if no thread takes the job. */
    public boolean handToThread(SortsmithJob job) {
        return false;
    }
}
