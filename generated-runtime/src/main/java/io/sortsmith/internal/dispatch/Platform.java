package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.jvm.SortsmithJvm;
import io.sortsmith.kernels.internal.jvm.SortsmithModule;
import io.sortsmith.kernels.internal.jvm.SortsmithVectors;

/** What holds for all types in this JVM. Finding it out loads the Vector API if nothing simpler speaks against that. */
final class Platform {
    /** Why vector code must not be used, or empty. */
    static final String OBSTACLE;

    /** The vector width in use, where there is no obstacle. */
    static final int BITS;

    static {
        RuntimeTerms terms = RuntimeTerms.INSTANCE;
        int offered = 0;
        String obstacle = terms.obstacle();
        try {
            if (obstacle.isEmpty()) {
                offered = SortsmithVectors.load();
                obstacle = terms.widthObstacle(new SortsmithJvm(), offered);
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            obstacle = SortsmithModule.explain(e);
        }
        BITS = terms.widest(offered);
        OBSTACLE = obstacle;
    }

    private Platform() {}
}
