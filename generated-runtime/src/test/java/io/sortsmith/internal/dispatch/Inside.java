package io.sortsmith.internal.dispatch;

/** What tests in other packages need to see of this one. */
public final class Inside {
    private Inside() {}

    public static boolean suitsVectorCode() {
        return Platform.obstacle() == null && Platform.backgroundObstacle() == null && Platform.bits() >= 256;
    }

    public static long allocatedBytes() {
        return HotSpot.allocatedBytes();
    }
}
