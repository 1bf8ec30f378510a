package dev.brume.internal.key;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Checked shader bytecode, with what the device needs to know of it. Immutable; two are equal if their tokens are.
 */
public final class ShaderCode {
    /**
     * An input register of a vertex shader.
     *
     * @param register 0 to 15
     * @param usage a {@code D3DDECLUSAGE}
     * @param usageIndex 0 to 15
     */
    public record Input(int register, int usage, int usageIndex) {}

    /**
     * What a shader reads and writes.
     *
     * @param inputs of a vertex shader, its declared inputs; of ps_3_0, the semantics that pre-transformed vertices must
     *     hand it beyond the fixed function's, each with a spare attribute location as its register
     * @param samplerMask the samplers that it reads, from bit 0 in either kind of shader
     * @param texcoordMask of a pixel shader, the texture coordinates 0 to 7 that it reads; of a vertex shader, writes
     * @param colorMask of a pixel shader, the render targets that it writes; of a vertex shader, the colours
     * @param writesFog of a vertex shader, whether it writes {@code oFog} or an output of usage fog
     * @param floatConstants how many {@code c} registers, from the first, it can read by their names
     * @param indexesConstants whether it can read any of them through an address register
     */
    public record Usage(
            List<Input> inputs,
            int samplerMask,
            int texcoordMask,
            int colorMask,
            boolean writesFog,
            int floatConstants,
            boolean indexesConstants) {}

    private final int[] tokens;
    private final Usage usage;
    private final int hash;

    /** Keeps a copy of {@code tokens}, which run from the version token to the end token. */
    public ShaderCode(int[] tokens, Usage usage) {
        this.tokens = tokens.clone();
        this.usage = usage;
        // Unmixed, shaders that differ in one constant would differ in the high bits alone, and crowd a table.
        this.hash = new SplittableRandom(Arrays.hashCode(tokens)).nextInt();
    }

    /** Returns a copy of the tokens. */
    public int[] tokens() {
        return tokens.clone();
    }

    /** Returns what the shader reads and writes. */
    public Usage usage() {
        return usage;
    }

    /** Returns whether this is a pixel shader. */
    public boolean isPixelShader() {
        return tokens[0] >>> 16 == 0xFFFF;
    }

    /** Returns the major version. */
    public int major() {
        return tokens[0] >> 8 & 0xFF;
    }

    /** Returns the minor version. */
    public int minor() {
        return tokens[0] & 0xFF;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ShaderCode code && hash == code.hash && Arrays.equals(tokens, code.tokens));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
