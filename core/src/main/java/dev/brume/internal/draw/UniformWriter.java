package dev.brume.internal.draw;

import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.Slots;
import java.util.Arrays;

/** Builds a uniform block aside, and replaces the draw's copy only if it differs, after the draws that need the old one. */
final class UniformWriter {
    private static final int MAX_WORDS = 4096;
    private static final float FULL = 255;

    private final Context context;
    private final UniformData[] blocks;
    private final int[] words = new int[MAX_WORDS];
    private UniformData current;
    private int length;

    UniformWriter(Context context, UniformData[] blocks) {
        this.context = context;
        this.blocks = blocks;
        current = blocks[0];
    }

    void begin(UniformBlock block) {
        begin(block, blocks[block.ordinal()].words.length);
    }

    /** Begins a block of which the shaders read only the first {@code used} words. */
    void begin(UniformBlock block, int used) {
        current = blocks[block.ordinal()];
        length = used;
        Arrays.fill(words, 0, used, 0);
    }

    void word(Uniform member, int index, int component, int bits) {
        words[member.offset(index) + component] = bits;
    }

    void vector(Uniform member, int index, float x, float y, float z, float w) {
        int at = member.offset(index);
        words[at] = Float.floatToRawIntBits(x);
        words[at + 1] = Float.floatToRawIntBits(y);
        words[at + 2] = Float.floatToRawIntBits(z);
        words[at + 3] = Float.floatToRawIntBits(w);
    }

    void color(Uniform member, int index, int argb) {
        color(member, index, argb, (argb >>> 24) / FULL);
    }

    /** Writes a colour's red, green and blue, and another value in place of its alpha. */
    void color(Uniform member, int index, int argb, float w) {
        vector(member, index, (argb >> 16 & 0xFF) / FULL, (argb >> 8 & 0xFF) / FULL, (argb & 0xFF) / FULL, w);
    }

    void matrix(Uniform member, int index, float[] matrix) {
        for (int i = 0; i < Slots.MATRIX; i++) {
            word(member, index, i, Float.floatToRawIntBits(matrix[i]));
        }
    }

    /** Copies words of the stored state. */
    void slots(Uniform member, int index, int slot, int count) {
        context.state.copy(slot, words, member.offset(index), count);
    }

    void commit() {
        if (!Arrays.equals(words, 0, length, current.words, 0, current.length)) {
            context.flush();
            System.arraycopy(words, 0, current.words, 0, length);
            current.length = length;
            current.version++;
        }
    }
}
