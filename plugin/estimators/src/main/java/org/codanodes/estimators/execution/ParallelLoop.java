package org.codanodes.estimators.execution;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One run of numbered tasks, shared between the calling thread and whatever workers are spare. */
final class ParallelLoop {
    /** Long enough to bridge a solver's iterations, short enough that no thread outlives a node noticeably. */
    private static final long IDLE_MILLISECONDS = 200;

    private static final Executor WORKERS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_MILLISECONDS, TimeUnit.MILLISECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "coda-worker");
                thread.setDaemon(true);
                return thread;
            });

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finishedWorkers = new Semaphore(0);
    private volatile @Nullable Throwable failure;
    private int failedTask = Integer.MAX_VALUE;

    ParallelLoop(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    void run(Semaphore spareThreads) {
        int workers = 0;
        while (workers < tasks - 1 && spareThreads.tryAcquire()) {
            workers++;
            WORKERS.execute(() -> {
                drain();
                spareThreads.release();
                finishedWorkers.release();
            });
        }
        drain();
        finishedWorkers.acquireUninterruptibly(workers);
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void drain() {
        while (failure == null) {
            int index = next.getAndIncrement();
            if (index >= tasks) {
                return;
            }
            try {
                task.accept(index);
            } catch (RuntimeException | Error problem) {
                fail(index, problem);
            }
        }
    }

    private synchronized void fail(int index, Throwable problem) {
        if (index < failedTask) {
            failedTask = index;
            failure = problem;
        }
    }
}
