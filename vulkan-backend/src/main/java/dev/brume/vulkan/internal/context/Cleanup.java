package dev.brume.vulkan.internal.context;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Undoes steps in the reverse of their order, so that a half-opened backend closes like a whole one. One thread. */
public final class Cleanup implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("dev.brume.vulkan");

    private final Deque<Runnable> steps = new ArrayDeque<>();

    public void add(Runnable undo) {
        steps.push(undo);
    }

    /** Returns what {@code opening} makes; if that fails, closes first. */
    public <T> T unlessDone(Supplier<T> opening) {
        try {
            return opening.get();
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    /** Moves the steps that have not run yet to a new object. A step may call this. */
    Cleanup takeRest() {
        Cleanup rest = new Cleanup();
        rest.steps.addAll(steps);
        steps.clear();
        return rest;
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
