package dev.brume.vulkan.internal.pipeline;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** A compiled pipeline, with what a draw must supply beyond its own state. Immutable. */
public final class Pipeline implements Compiled {
    /** The words that {@link #writeKey} writes. */
    public static final int KEY_WORDS = Uniform.KEY_WORDS.offset(0) + KeyField.WORDS;

    private final long handle;
    private final Layouts.Layout layout;
    private final OpenState open;
    private final @Nullable SamplerPlan samplerPlan;
    private final int[] routes;

    Pipeline(long handle, Layouts.Layout layout, OpenState open, @Nullable SamplerPlan samplerPlan, int[] routes) {
        this.handle = handle;
        this.layout = layout;
        this.open = open;
        this.samplerPlan = samplerPlan;
        this.routes = routes;
    }

    @Override
    public long handle() {
        return handle;
    }

    public Layouts.Layout layout() {
        return layout;
    }

    /** Returns whether it reads the draw's key from a uniform, and all attributes. */
    public boolean generic() {
        return open.topology();
    }

    public OpenState open() {
        return open;
    }

    /** Returns what its bindings hold, or null if they are the draw's samplers. Equal plans are one object. */
    public @Nullable SamplerPlan samplerPlan() {
        return samplerPlan;
    }

    /** Writes the block {@link UniformBlock#KEY}, with which this generic pipeline draws a key. */
    public void writeKey(PipelineKey key, IntBuffer words, int first) {
        words.put(first + Uniform.OUTPUT_ROUTES.offset(0), routes);
        key.copyTo(words, first + Uniform.KEY_WORDS.offset(0));
    }
}
