package dev.brume.internal;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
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
    private static final AtomicLongFieldUpdater<Turn> HOLDER = AtomicLongFieldUpdater.newUpdater(Turn.class, "holder");
    private static final AtomicIntegerFieldUpdater<Turn> WAITING =
            AtomicIntegerFieldUpdater.newUpdater(Turn.class, "waiting");

    private final Lock line = new ReentrantLock(true);
    private final @Nullable Object guarded;
    private volatile long holder;
    private volatile int waiting;
    private int reentries;

    /** Creates a lock that keeps {@code guarded} reachable while it is held, so that no cleaner runs during a turn. */
    public Turn(@Nullable Object guarded) {
        this.guarded = guarded;
    }

    /** Waits until the calling thread has the turn, which lasts until {@link #close}. */
    public Turn take() {
        long thread = Thread.currentThread().getId();
        if (waiting != 0 || !HOLDER.compareAndSet(this, NOBODY, thread)) {
            queueUp(thread);
        }
        return this;
    }

    private void queueUp(long thread) {
        if (holder == thread) {
            reentries++;
            return;
        }
        WAITING.incrementAndGet(this);
        line.lock();
        try {
            for (int attempt = 0; holder != NOBODY || !HOLDER.compareAndSet(this, NOBODY, thread); attempt++) {
                Backoff.pause(attempt);
            }
        } finally {
            line.unlock();
            WAITING.decrementAndGet(this);
        }
    }

    @Override
    public void close() {
        try {
            if (reentries > 0) {
                reentries--;
            } else {
                HOLDER.lazySet(this, NOBODY);
            }
        } finally {
            Reference.reachabilityFence(guarded);
        }
    }
}
