package dev.brume.internal.key;

import java.util.Arrays;
import java.util.List;

/**
 * The uniform blocks; {@link Uniform} lists their members. Each is a dynamic uniform buffer in descriptor set
 * {@link #UNIFORM_SET}, at the binding of its ordinal. There are eight, which is all that Vulkan promises.
 */
public enum UniformBlock {
    /** What changes with each object; merged draws carry all but the material in their vertices instead. */
    OBJECT(true, false),
    VIEW(true, false),
    LIGHTING(true, false),
    BLEND(true, false),
    VERTEX_CONSTANTS(true, false),
    PIXEL(true, true),
    PIXEL_CONSTANTS(false, true),
    /** The words of the key that a generic pipeline is drawing. */
    KEY(true, true);

    /** The descriptor set of the blocks. */
    public static final int UNIFORM_SET = 0;
    /** The float constants of software vertex processing. Those that no block has room for follow {@link #VERTEX_CONSTANTS}. */
    public static final int SOFTWARE_FLOATS = 8192;

    /** The binding after the blocks: a storage buffer over all their memory, through which those constants are read. */
    public static final int STORAGE_BINDING = 8;

    /** The descriptor set in which binding n is the combined image sampler of sampler n. */
    public static final int SAMPLER_SET = 1;
    /** The descriptor set of a capture: storage buffers for the input at binding 0 and the output at binding 1. */
    public static final int CAPTURE_SET = 2;
    /** The invocations in a work group of a capture. It skips those past the end of its output buffer. */
    public static final int CAPTURE_GROUP = 64;

    private final boolean vertexStage;
    private final boolean pixelStage;

    UniformBlock(boolean vertexStage, boolean pixelStage) {
        this.vertexStage = vertexStage;
        this.pixelStage = pixelStage;
    }

    /** Returns whether the vertex stage, and a capture, can read this. */
    public boolean inVertexStage() {
        return vertexStage;
    }

    /** Returns whether the pixel stage can read this. */
    public boolean inPixelStage() {
        return pixelStage;
    }

    /** Returns the members in their order. */
    public List<Uniform> members() {
        return Arrays.stream(Uniform.values())
                .filter(member -> member.block() == this)
                .toList();
    }

    /** Returns the size in 32-bit words: at most 4096, which is all that Vulkan promises. */
    public int words() {
        return members().stream().mapToInt(Uniform::words).sum();
    }

    /** Returns the most words that a draw can bring for this block, with those that follow it. */
    public int capacity() {
        return this == VERTEX_CONSTANTS ? Uniform.VERTEX_FLOATS.offset(SOFTWARE_FLOATS) : words();
    }
}
