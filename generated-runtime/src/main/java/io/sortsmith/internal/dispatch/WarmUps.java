package io.sortsmith.internal.dispatch;

import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.internal.dispatch.SortsmithThread;
import io.sortsmith.kernels.internal.jvm.SortsmithBytes;
import io.sortsmith.kernels.internal.jvm.SortsmithHeadroom;
import io.sortsmith.kernels.internal.jvm.SortsmithModule;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;

/** The warm-up that a caller asks for. Unlike a generated class's, it goes to its end even if the caller is interrupted. */
public final class WarmUps {
    private WarmUps() {}

    /** Blocks until the choice is made, and returns whether it is for vector code. */
    public static boolean finish(SortsmithGate gate) {
        // Under forced terms this throws, if it must, on the caller's own thread.
        boolean serves = gate.isWarm();
        if (serves && !RuntimeTerms.INSTANCE.isForced()) {
            return true;
        }
        if (needsAnotherThread()) {
            runAndWait(() -> ignoringInterrupts(gate), SortsmithThread.SHARED);
        } else {
            ignoringInterrupts(gate);
        }
        return gate.isWarm();
    }

    /** Does work on a new thread and waits for it, even if interrupted. Does it on this one if none can be started. */
    static void runAndWait(Runnable work, ThreadFactory threads) {
        CompletableFuture<Void> done;
        try {
            done = CompletableFuture.runAsync(
                    work, task -> threads.newThread(task).start());
        } catch (RuntimeException | Error e) {
            work.run();
            return;
        }
        done.join();
    }

    /** A virtual thread cannot count its bytes, and going by time alone ends too soon where the JIT is busy. */
    private static boolean needsAnotherThread() {
        return !Properties.MANUAL_WARM_UP
                && SortsmithModule.obstacle().isEmpty()
                && SortsmithHeadroom.isAmple()
                && ModuleLayer.boot().findModule("jdk.management").isPresent()
                && SortsmithBytes.allocated() < 0;
    }

    private static void ignoringInterrupts(SortsmithGate gate) {
        boolean interrupted = false;
        do {
            interrupted |= Thread.interrupted();
            gate.warmUp();
        } while (Thread.currentThread().isInterrupted());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
