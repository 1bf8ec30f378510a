package dev.brume.internal.rules;

import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.DrawCommands;
import java.util.Arrays;

/** Builds a uniform block aside, and sends the stream the words that differ from those it has. */
final class UniformWriter {
    private static final int MAX_WORDS = 4096;
    private static final float FULL = 255;
    private static final UniformBlock[] BLOCKS = UniformBlock.values();

    private final StateStore state;
    private final DrawCommands commands;
    private final UniformData[] sent = UniformData.allBlocks();
    private final int[] words = new int[MAX_WORDS];
    private int block;
    private int length;

    UniformWriter(StateStore state, DrawCommands commands) {
        this.state = state;
        this.commands = commands;
    }

    void begin(UniformBlock next) {
        begin(next, sent[next.ordinal()].words.length);
    }

    /** Begins a block of which the shaders read only the first {@code used} words. */
    void begin(UniformBlock next, int used) {
        block = next.ordinal();
        length = used;
        Arrays.fill(words, 0, used, 0);
    }

    /** Begins some members of a block that is only ever written in parts, and only when they have changed. */
    void beginPart(UniformBlock next) {
        block = next.ordinal();
        length = sent[block].words.length;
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
        int at = member.offset(index);
        for (int i = 0; i < Slots.MATRIX; i++) {
            words[at + i] = Float.floatToRawIntBits(matrix[i]);
        }
    }

    /** Copies words of the stored state. */
    void slots(Uniform member, int index, int slot, int count) {
        state.copy(slot, words, member.offset(index), count);
    }

    void commit() {
        UniformData known = sent[block];
        int first = Arrays.mismatch(words, 0, length, known.words, 0, length);
        if (first >= 0 || length != known.length) {
            int from = first < 0 ? length : first;
            System.arraycopy(words, from, known.words, from, length - from);
            known.length = length;
            commitPart(from, length);
        }
    }

    /** Sends the words from {@code start} to before {@code end}. */
    void commitPart(int start, int end) {
        commands.uniforms(BLOCKS[block], length, start, words, start, end - start);
    }
}
