package io.sortsmith.internal.dispatch;

import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The one daemon thread that warms types up, in turn. It ends when none is waiting, or when it is interrupted. */
final class WarmUpThread implements Runnable, ThreadFactory {
    static final WarmUpThread SHARED = new WarmUpThread(null);

    /** The call that starts the thread needs the JIT for its own scalar code, so it gets a head start. */
    private static final long COLD_NANOS_PER_KEY = 150;

    private static final long COLD_NANOS = 200_000_000;

    interface Job extends Runnable {
        /** Hears what {@link #run} threw, or that the thread was interrupted before the job was done. */
        void fail(Throwable cause);
    }

    private final ThreadFactory threads;

    /** The first is the one being worked on. */
    private final ArrayDeque<Job> waiting = new ArrayDeque<>();

    private long headStart;

    WarmUpThread(@Nullable ThreadFactory threads) {
        this.threads = threads == null ? this : threads;
    }

    /** Queues a job. Returns false if no thread can be started. */
    synchronized boolean request(Job job, int length) {
        try {
            if (waiting.isEmpty()) {
                headStart = Math.min(COLD_NANOS, length * COLD_NANOS_PER_KEY);
                threads.newThread(this).start();
            }
            waiting.add(job);
            return true;
        } catch (RuntimeException | Error e) {
            return false;
        }
    }

    /**
     * Does work on a platform thread of its own and waits for it, even if interrupted. Does it on this thread if no other
     * can be started.
     */
    void runAndWait(Runnable work) {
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

    @Override
    public Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "sortsmith-warm-up", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        return thread;
    }

    @Override
    public void run() {
        LockSupport.parkNanos(headStart);
        for (Job job = next(false); job != null; job = next(true)) {
            try {
                job.run();
                if (Thread.currentThread().isInterrupted()) {
                    tell(job, new InterruptedException());
                }
            } catch (RuntimeException | Error e) {
                tell(job, e);
            }
        }
    }

    private synchronized @Nullable Job next(boolean firstIsDone) {
        if (firstIsDone) {
            waiting.remove();
        }
        return waiting.peek();
    }

    private static void tell(Job job, Throwable cause) {
        try {
            job.fail(cause);
        } catch (OutOfMemoryError ignored) {
            // The job has lost only the wording of its failure, and the others still get their turn.
        }
    }
}
