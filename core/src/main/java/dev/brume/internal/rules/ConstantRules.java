package dev.brume.internal.rules;

import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.state.ConstantChanges;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.DrawCommands;

/**
 * Keeps the stream's block of one kind of shader's constants equal to the registers, by sending those that changed. A
 * draw's block is only as long as its shader needs.
 */
final class ConstantRules {
    private final StateStore state;
    private final DrawCommands commands;
    private final ConstantChanges changes;
    private final Uniform floats;

    /** What is subtracted from the slot of an integer or float register to give its word in the block. */
    private final int shift;

    /** The booleans as bits, and the number of float registers. */
    private final int[] header = new int[2];

    private int length;

    ConstantRules(StateStore state, DrawCommands commands, boolean pixel) {
        this.state = state;
        this.commands = commands;
        changes = state.constantChanges(pixel);
        floats = pixel ? Uniform.PIXEL_FLOATS : Uniform.VERTEX_FLOATS;
        shift = changes.slots.floats() - floats.offset(0);
    }

    void write(ShaderCode shader) {
        Slots.Constants slots = changes.slots;
        ShaderCode.Usage usage = shader.usage();
        int count = Math.min(
                Math.max(usage.floatConstants(), usage.indexesConstants() ? changes.floatsInUse() : 0),
                slots.floatCount());
        int bools = changes.start() < slots.ints() ? packBools() : header[0];
        if (bools != header[0] || count != header[1] || length == 0) {
            header[0] = bools;
            header[1] = count;
            length = floats.offset(count);
            commands.uniforms(floats.block(), length, 0, header, 0, header.length);
        }
        int start = Math.max(changes.start(), slots.ints());
        if (start < changes.end()) {
            commands.uniforms(floats.block(), length, start - shift, state.values(), start, changes.end() - start);
        }
        changes.clear();
    }

    private int packBools() {
        int bools = 0;
        for (int i = 0; i < Slots.Constants.COUNT; i++) {
            bools |= state.get(changes.slots.bools() + i) << i;
        }
        return bools;
    }
}
