package dev.brume.vulkan.internal.cache;

import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.lang.System.Logger.Level;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Daemon threads that compile in the background, and leave a core to the program. They end when idle. Thread-safe. */
public final class Workers {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");
    private static final int LATER = 1;
    private static final int SOON = 2;
    private static final int MOST_THREADS = 4;
    private static final int IDLE_SECONDS = 5;
    private static final int EXIT_PATIENCE_SECONDS = 5;
    /** Held for reading by each running job. A process that exits under a compiler's feet can crash. */
    private static final ReadWriteLock EXIT_GATE = new ReentrantReadWriteLock();

    private static volatile boolean exiting;

    private final ThreadPoolExecutor executor;
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicLong sequence = new AtomicLong();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Workers::stopAll, "brume-exit"));
        } catch (IllegalStateException alreadyExiting) {
            exiting = true;
        }
    }

    private final class Job implements Runnable, Comparable<Job> {
        private final long order;
        private final Slot<?> slot;

        Job(long order, Slot<?> slot) {
            this.order = order;
            this.slot = slot;
        }

        @Override
        public void run() {
            running.incrementAndGet();
            try {
                // A listed key may be of no use, but a draw's has been drawn.
                unlessExiting(() -> compileQuietly(slot, order < 0 ? Level.WARNING : Level.DEBUG));
            } finally {
                running.decrementAndGet();
            }
        }

        @Override
        public int compareTo(Job other) {
            return Long.compare(order, other.order);
        }
    }

    Workers(Priority priority) {
        int threads = Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1));
        executor = new ThreadPoolExecutor(
                threads,
                threads,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new PriorityBlockingQueue<>(),
                work -> daemon(work, "brume-compile", priority),
                new ThreadPoolExecutor.DiscardPolicy());
        executor.allowCoreThreadTimeOut(true);
    }

    /** Returns a daemon thread that is not started yet. */
    public static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    static Thread daemon(Runnable work, String name, Priority priority) {
        return daemon(
                () -> {
                    priority.enter();
                    work.run();
                },
                name);
    }

    /** Queues a compile that draws are in want of, before all that were queued by {@link #later}. */
    void soon(Slot<?> slot) {
        if (slot.claim(SOON)) {
            executor.execute(new Job(Long.MIN_VALUE + sequence.incrementAndGet(), slot));
        }
    }

    /** Compiles on one more thread. Only retiring the slot waits for it. */
    void atOnce(Slot<?> slot) {
        if (slot.claim(SOON)) {
            daemon(new Job(Long.MIN_VALUE, slot), "brume-compile").start();
        }
    }

    void later(Slot<?> slot) {
        if (slot.claim(LATER)) {
            executor.execute(new Job(sequence.incrementAndGet(), slot));
        }
    }

    static void compileQuietly(Slot<?> slot, Level level) {
        try {
            slot.compile();
        } catch (CancellationException e) {
            // The device has closed.
        } catch (RuntimeException e) {
            String key = slot instanceof Variant variant ? " Its key: " + variant.key : "";
            LOG.log(level, "A pipeline did not compile in the background; drawing goes on." + key, e);
        }
    }

    /** Does one queued job on the calling thread, if more than so many are queued. */
    void helpBeyond(int backlog) {
        Runnable job =
                executor.getQueue().size() > backlog ? executor.getQueue().poll() : null;
        if (job != null) {
            job.run();
        }
    }

    /** Drops the queued work, and takes no more. */
    void cancel() {
        executor.getQueue().clear();
        executor.shutdown();
    }

    boolean isBusy() {
        return running.get() > 0;
    }

    /** Waits for what is running. */
    void await() {
        stop(executor);
    }

    /**
     * Runs a step of a context's close that waits for background work. If that work is {@code busy} and the context allows
     * it, this step and all after it run later, so that the program does not wait.
     */
    public static void finishClose(VulkanContext context, boolean busy, Runnable step) {
        Cleanup rest = busy ? context.takeRestOfClose() : null;
        if (rest == null) {
            step.run();
        } else {
            rest.add(step);
            closeInBackground(rest);
        }
    }

    /** Runs the rest of a backend's close on a thread of its own, unless the process ends first. */
    private static void closeInBackground(Cleanup rest) {
        CompletableFuture<Boolean> freed = new CompletableFuture<>();
        Vk.closeLater(freed);
        daemon(
                        () -> {
                            try {
                                unlessExiting(rest::close);
                            } finally {
                                freed.complete(true);
                            }
                        },
                        "brume-close")
                .start();
    }

    /** Returns whether the process is ending, and waits for what {@link #unlessExiting} has begun. */
    public static boolean isExiting() {
        return exiting;
    }

    /** Does work that uses the driver or a compiler, and holds up the exit of the process meanwhile. */
    public static void unlessExiting(Runnable work) {
        EXIT_GATE.readLock().lock();
        try {
            if (!exiting) {
                work.run();
            }
        } finally {
            EXIT_GATE.readLock().unlock();
        }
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
