package dev.brume.vulkan.internal.pipeline;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.context.Formats;

/**
 * The vertex input of a key, whether it is baked into a pipeline or set by a draw. A generic pipeline reads all
 * locations; those that the key lacks come from one more binding, of stride 0, behind the key's own.
 */
public final class VertexLayout {
    /** The bytes that the binding for missing attributes must have. */
    public static final int FILLER_BYTES = 16;

    /** The zeros behind the data of every buffer, which leave room for {@link #wholeVertices}. */
    public static final int PADDING_BYTES = KeyField.STREAM_STRIDE.max();

    private VertexLayout() {}

    /**
     * Returns the size to bind for a range. Robust buffer access may drop a last vertex whose stride reaches past the
     * range, even if all its attributes are inside. Direct3D draws it, and a stream offset within a vertex causes it.
     */
    public static int wholeVertices(int size, int stride) {
        return stride == 0 ? size : (size + stride - 1) / stride * stride;
    }

    public static int bindings(PipelineKey key, boolean generic) {
        int streams = key.get(KeyField.STREAM_COUNT);
        return generic ? Math.min(streams + 1, PipelineKey.STREAMS) : streams;
    }

    public static int stride(PipelineKey key, int binding) {
        return binding < key.get(KeyField.STREAM_COUNT) ? key.get(KeyField.STREAM_STRIDE, binding) : 0;
    }

    public static int inputRate(PipelineKey key, int binding) {
        boolean instanced = key.get(KeyField.STREAM_INSTANCED, binding) != 0;
        return instanced ? VK_VERTEX_INPUT_RATE_INSTANCE : VK_VERTEX_INPUT_RATE_VERTEX;
    }

    public static boolean has(PipelineKey key, int location) {
        return key.get(KeyField.ATTRIBUTE_TYPE, location) != 0;
    }

    public static int binding(PipelineKey key, int location) {
        return has(key, location) ? key.get(KeyField.ATTRIBUTE_STREAM, location) : bindings(key, true) - 1;
    }

    public static int format(PipelineKey key, int location) {
        return Formats.ofVertexType(
                has(key, location) ? key.get(KeyField.ATTRIBUTE_TYPE, location) - 1 : D3DDECLTYPE_FLOAT1);
    }

    public static int offset(PipelineKey key, int location) {
        return has(key, location) ? key.get(KeyField.ATTRIBUTE_OFFSET, location) : 0;
    }
}
