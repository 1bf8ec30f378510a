package dev.brume.internal;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A reentrant lock that is cheap when nobody else wants it: one atomic operation, where a monitor or a
 * {@link ReentrantLock} takes two. The price is that giving it back wakes nobody, so the first thread in line polls.
 * Threads get their turns in the order of their arrival.
 */
public final class Turn implements AutoCloseable {
    private static final long NOBODY = 0;

    private final AtomicLong holder = new AtomicLong(NOBODY);
    private final AtomicInteger waiting = new AtomicInteger();
    private final Lock line = new ReentrantLock(true);
    private final @Nullable Object guarded;
    private int reentries;

    /** Creates a lock that keeps {@code guarded} reachable while it is held, so that no cleaner runs during a turn. */
    public Turn(@Nullable Object guarded) {
        this.guarded = guarded;
    }

    /** Waits until the calling thread has the turn, which lasts until {@link #close}. */
    public Turn take() {
        long thread = Thread.currentThread().getId();
        if (waiting.get() != 0 || !holder.compareAndSet(NOBODY, thread)) {
            queueUp(thread);
        }
        return this;
    }

    private void queueUp(long thread) {
        if (holder.get() == thread) {
            reentries++;
            return;
        }
        waiting.incrementAndGet();
        line.lock();
        try {
            for (int attempt = 0; holder.get() != NOBODY || !holder.compareAndSet(NOBODY, thread); attempt++) {
                Backoff.pause(attempt);
            }
        } finally {
            line.unlock();
            waiting.decrementAndGet();
        }
    }

    @Override
    public void close() {
        try {
            if (reentries > 0) {
                reentries--;
            } else {
                holder.lazySet(NOBODY);
            }
        } finally {
            Reference.reachabilityFence(guarded);
        }
    }
}
