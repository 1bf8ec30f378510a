package dev.brume.vulkan.internal.context;

import java.util.ArrayDeque;
import java.util.Deque;

/** Undoes steps in the reverse of their order, so that a half-opened backend closes like a whole one. One thread. */
public final class Cleanup implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");

    private final Deque<Runnable> steps = new ArrayDeque<>();

    public void add(Runnable undo) {
        steps.push(undo);
    }

    /** Runs all steps, even if one fails. */
    @Override
    public void close() {
        while (!steps.isEmpty()) {
            try {
                steps.pop().run();
            } catch (RuntimeException e) {
                LOG.log(System.Logger.Level.WARNING, "close: a Vulkan object could not be freed", e);
            }
        }
    }
}
