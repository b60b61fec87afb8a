package io.sortsmith.internal.parallel;

import java.util.ArrayDeque;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Shares jobs between the caller and some threads of a fork/join pool: the caller's if it is in one, else the common
 * pool. The caller does every job that no other thread has begun, and waits for those that one has. So no job outlives
 * {@link #run}, whatever is thrown, and none is lost if the pool refuses a task, cancels it or cannot start a thread.
 */
public final class Crew {
    private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
    private int vacancies;
    private int running;

    /** What the first job that failed has thrown. The jobs that wait are then dropped. */
    private @Nullable Throwable failure;

    /** The caller is one of the threads. */
    public Crew(int threads) {
        vacancies = threads - 1;
    }

    /** Does a job and all that it adds, and then throws what any of them has thrown. */
    public void run(Runnable job) {
        waiting.add(job);
        work(true);
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }

    /** Lets a running job add another. */
    public void add(Runnable job) {
        synchronized (this) {
            waiting.add(job);
            notifyAll();
            if (vacancies == 0) {
                return;
            }
            vacancies--;
        }
        try {
            ForkJoinTask<?> unused = ForkJoinTask.adapt(() -> work(false)).fork();
        } catch (RuntimeException | Error refused) {
            // The caller does the job instead. The vacancy stays filled, so that a broken pool is not asked again.
        }
    }

    private void work(boolean isCaller) {
        for (Runnable job = next(isCaller); job != null; job = next(isCaller)) {
            Throwable thrown = null;
            try {
                job.run();
            } catch (RuntimeException | Error e) {
                thrown = e;
            }
            synchronized (this) {
                failure = failure == null ? thrown : failure;
                running--;
                notifyAll();
            }
        }
    }

    /** A helper leaves once no job waits. The caller stays until none runs, even if it is interrupted. */
    private synchronized @Nullable Runnable next(boolean isCaller) {
        boolean interrupted = false;
        while (isCaller && running > 0 && (waiting.isEmpty() || failure != null)) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Runnable job = failure == null ? waiting.poll() : null;
        running += job != null ? 1 : 0;
        vacancies += job == null && !isCaller ? 1 : 0;
        return job;
    }
}
