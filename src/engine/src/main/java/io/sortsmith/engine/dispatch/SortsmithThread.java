package io.sortsmith.engine.dispatch;

import io.sortsmith.engine.SortsmithSource;
import io.sortsmith.engine.SortsmithSource.Nullable;
import java.util.ArrayDeque;
import java.util.concurrent.ThreadFactory;

/** The one daemon thread that does warm-ups, in turn. It ends when none is waiting. An interrupt ends them all. */
@SortsmithSource.Generated
public final class SortsmithThread implements Runnable, ThreadFactory {
    /** The one that all gates use. */
    public static final SortsmithThread SHARED = new SortsmithThread(null);

    private static final String NAME = "sortsmith-warm-up";

    private final ThreadFactory threads;

    /** The first is the one being worked on. */
    private final ArrayDeque<SortsmithJob> waiting = new ArrayDeque<>();

    SortsmithThread(@Nullable ThreadFactory threads) {
        this.threads = threads == null ? this : threads;
    }

    /** Queues a job. Returns false if no thread can be started. */
    synchronized boolean request(SortsmithJob job) {
        try {
            if (waiting.isEmpty()) {
                threads.newThread(this).start();
            }
            waiting.add(job);
            return true;
        } catch (RuntimeException | Error e) {
            return false;
        }
    }

    /** The thread holds on to nothing of the one that makes it: no class loader, and no inherited thread-local value. */
    @Override
    public Thread newThread(Runnable work) {
        try {
            Thread thread = Thread.class
                    .getConstructor(ThreadGroup.class, Runnable.class, String.class, long.class, boolean.class)
                    .newInstance(null, work, NAME, 0L, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make a thread", e);
        }
    }

    @Override
    public void run() {
        for (SortsmithJob job = next(false); job != null; job = next(true)) {
            try {
                job.run();
            } catch (RuntimeException | Error e) {
                tell(job, e);
            }
        }
    }

    private synchronized @Nullable SortsmithJob next(boolean firstIsDone) {
        if (firstIsDone) {
            waiting.remove();
        }
        return waiting.peek();
    }

    private static void tell(SortsmithJob job, Throwable cause) {
        try {
            job.fail(cause);
        } catch (OutOfMemoryError ignored) {
            // The job has lost only the wording of its failure, and the others still get their turn.
        }
    }
}
