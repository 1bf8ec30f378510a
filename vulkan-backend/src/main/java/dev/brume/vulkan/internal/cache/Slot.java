package dev.brume.vulkan.internal.cache;

import dev.brume.vulkan.internal.pipeline.Compiled;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The place of one pipeline or library, which any thread may compile. */
class Slot<T extends Compiled> {
    /** A number that grows with each use. Only eviction reads it, so a stale value does no harm. */
    long used;

    private final Supplier<@Nullable T> compiler;
    private final AtomicInteger queuedAt = new AtomicInteger();
    private volatile @Nullable T compiled;
    private boolean retired;

    /** The compiler returns null if there is nothing to compile. */
    Slot(Supplier<@Nullable T> compiler) {
        this.compiler = compiler;
    }

    /** Returns the result if it is there. Never waits. */
    final @Nullable T ready() {
        return compiled;
    }

    /** Returns whether a compile is still to be queued at an urgency of 1 or 2, and notes that it will be. */
    final boolean claim(int urgency) {
        return compiled == null
                && (queuedAt.compareAndSet(0, urgency) || (urgency > 1 && queuedAt.compareAndSet(1, urgency)));
    }

    /** Compiles, or waits for the thread that is doing so. Returns null after {@link #retire}. */
    final synchronized @Nullable T compile() {
        if (compiled == null && !retired) {
            compiled = compiler.get();
        }
        return compiled;
    }

    /** Ends the slot's life, and hands over its result, if it has one, to be destroyed. */
    final synchronized @Nullable T retire() {
        T last = compiled;
        retired = true;
        compiled = null;
        return last;
    }
}
