package dev.brume.internal.key;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All state that a pipeline is compiled for: packed {@link KeyField}s and the shaders. Immutable, and holds no handle. */
public final class PipelineKey {
    /** The number of texture stages, and of texture coordinates. */
    public static final int STAGES = 8;
    /** The number of lights that shine at once. */
    public static final int LIGHTS = 8;
    /** The number of clip planes. */
    public static final int CLIP_PLANES = 6;
    /** The number of samplers of the pixel stage; those of the vertex stage follow. */
    public static final int PIXEL_SAMPLERS = 16;
    /** The number of samplers of both stages. */
    public static final int SAMPLERS = 20;
    /** The number of attribute locations. */
    public static final int ATTRIBUTES = 16;
    /** The number of vertex streams. */
    public static final int STREAMS = 16;
    /** The number of render targets. */
    public static final int TARGETS = 4;
    /** What a capture stores of a vertex: position, two colours, eight coordinates, and fog with point size. */
    public static final int CAPTURED_VECTORS = 12;
    /** The key in which everything is 0. */
    public static final PipelineKey EMPTY = new KeyBuilder().build();

    final int[] words;

    /** The words' part of the hash, from which a {@link KeyBuilder} goes on. */
    final long sum;

    private final @Nullable ShaderCode vertexShader;
    private final @Nullable ShaderCode pixelShader;
    private final int hash;

    PipelineKey(int[] words, long sum, @Nullable ShaderCode vertexShader, @Nullable ShaderCode pixelShader, int hash) {
        this.words = words;
        this.sum = sum;
        this.vertexShader = vertexShader;
        this.pixelShader = pixelShader;
        this.hash = hash;
    }

    /** Returns a field that has one value. */
    public int get(KeyField field) {
        return field.read(words, 0);
    }

    /** Returns one of a field's values. */
    public int get(KeyField field, int index) {
        return field.read(words, index);
    }

    /** Returns whether a field that has one value is not 0. */
    public boolean has(KeyField field) {
        return get(field) != 0;
    }

    /** Returns one of the {@link KeyField#WORDS} words, as {@link UniformBlock#KEY} holds them. */
    public int word(int index) {
        return words[index];
    }

    /** Copies all words to a buffer, from an index on. */
    public void copyTo(IntBuffer buffer, int first) {
        buffer.put(first, words);
    }

    /** Returns whether another key has the same words, from the one in which a field begins to the last. */
    public boolean endsLike(PipelineKey other, KeyField first) {
        int from = first.firstBit() / Integer.SIZE;
        return Arrays.equals(words, from, words.length, other.words, from, words.length);
    }

    /** Returns the vertex shader, or null for the fixed function. */
    public @Nullable ShaderCode vertexShader() {
        return vertexShader;
    }

    /** Returns the pixel shader, or null for the texture stages. */
    public @Nullable ShaderCode pixelShader() {
        return pixelShader;
    }

    /** Returns whether this key has neither shader. */
    public boolean isFixedFunction() {
        return vertexShader == null && pixelShader == null;
    }

    /**
     * Returns the key of the generic pipeline that can draw this fixed-function key. That pipeline reads all 16
     * attributes and every sampler that it declares; what this key lacks must be bound to a placeholder.
     */
    public PipelineKey generic(Breadth breadth) {
        KeyBuilder generic = new KeyBuilder(this).clear(KeyField.Role.SHADER).set(KeyField.GENERIC, breadth.code());
        if (breadth != Breadth.NARROW) {
            generic.clear(KeyField.SAMPLER_TYPE, KeyField.SAMPLER_READ)
                    .set(KeyField.CLIP_PLANES, CLIP_PLANES)
                    .set(KeyField.POINTS, true)
                    .set(KeyField.SAMPLE_SHIFTED, true);
            generic.set(KeyField.STAGE_COUNT, STAGES).set(KeyField.TEXCOORDS, KeyField.TEXCOORDS.max());
            for (int stage = 0; stage < STAGES; stage++) {
                generic.set(KeyField.SAMPLER_TYPE, stage, TextureType.FLAT.code())
                        .set(KeyField.SAMPLER_EDGE, stage, true)
                        .set(KeyField.SAMPLER_READ, stage, true);
            }
        }
        return generic.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PipelineKey key
                        && hash == key.hash
                        && Arrays.equals(words, key.words)
                        && Objects.equals(vertexShader, key.vertexShader)
                        && Objects.equals(pixelShader, key.pixelShader));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the fields as {@link KeyText} writes them. */
    @Override
    public String toString() {
        return KeyText.format(this);
    }
}
