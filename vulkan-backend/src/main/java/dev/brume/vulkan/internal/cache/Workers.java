package dev.brume.vulkan.internal.cache;

import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The daemon threads of one backend that compile in the background. They end when idle. Thread-safe. */
final class Workers {
    private static final int MOST_THREADS = 4;
    private static final int IDLE_SECONDS = 5;
    private static final int EXIT_PATIENCE_SECONDS = 5;
    /** Held for reading by each running job. A process that exits under a compiler's feet can crash. */
    private static final ReadWriteLock EXIT_GATE = new ReentrantReadWriteLock();

    private static volatile boolean exiting;

    private final ThreadPoolExecutor executor;
    private final AtomicLong sequence = new AtomicLong();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Workers::stopAll, "brume-exit"));
        } catch (IllegalStateException alreadyExiting) {
            exiting = true;
        }
    }

    private record Job(long order, Runnable work) implements Runnable, Comparable<Job> {
        @Override
        public void run() {
            EXIT_GATE.readLock().lock();
            try {
                if (!exiting) {
                    work.run();
                }
            } finally {
                EXIT_GATE.readLock().unlock();
            }
        }

        @Override
        public int compareTo(Job other) {
            return Long.compare(order, other.order);
        }
    }

    Workers() {
        int threads = Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1));
        executor = new ThreadPoolExecutor(
                threads,
                threads,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new PriorityBlockingQueue<>(),
                work -> daemon(work, "brume-compile"));
        executor.allowCoreThreadTimeOut(true);
    }

    static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Queues work that a draw is waiting for, before all that was queued by {@link #later}. */
    void soon(Runnable work) {
        executor.execute(new Job(Long.MIN_VALUE + sequence.incrementAndGet(), work));
    }

    void later(Runnable work) {
        executor.execute(new Job(sequence.incrementAndGet(), work));
    }

    /** Drops the queued work, and waits for what is running. */
    void close() {
        executor.getQueue().clear();
        stop(executor);
    }

    /** Waits for an executor's jobs even if the thread is interrupted, since they use what is about to be freed. */
    static void stop(ThreadPoolExecutor executor) {
        executor.shutdown();
        boolean interrupted = false;
        while (!executor.isTerminated()) {
            try {
                executor.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void stopAll() {
        exiting = true;
        try {
            if (EXIT_GATE.writeLock().tryLock(EXIT_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                EXIT_GATE.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
