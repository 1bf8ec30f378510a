package dev.brume.internal.rules;

import dev.brume.internal.Errors;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.state.Bindable;
import dev.brume.internal.state.ConstantChanges;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.stream.DrawCommands;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the stream's block of one kind of shader's constants equal to the registers, by sending those that changed. A
 * draw's block is only as long as its shader needs.
 */
final class ConstantRules {
    /** What one command has room for. */
    private static final int MOST_WORDS = 4096;

    private final StateStore state;
    private final DrawCommands commands;
    private final ConstantChanges changes;
    private final Uniform floats;

    /** What is subtracted from the slot of an integer or float register to give its word in the block. */
    private final int shift;

    /** The booleans as bits, and the number of float registers. */
    private final int[] header = new int[2];

    private int length;
    private @Nullable Bindable refused;

    ConstantRules(StateStore state, DrawCommands commands, boolean pixel) {
        this.state = state;
        this.commands = commands;
        changes = state.constantChanges(pixel);
        floats = pixel ? Uniform.PIXEL_FLOATS : Uniform.VERTEX_FLOATS;
        shift = changes.slots.floats() - floats.offset(0);
    }

    /** Returns how many float registers a shader can read now. */
    private int readable() {
        return state.processesInSoftware() ? changes.slots.floatCount() : floats.count();
    }

    /** Writes whether a vertex shader can index more registers than its block has. */
    void writeKey(KeyBuilder key, @Nullable ShaderCode shader) {
        key.set(
                KeyField.SOFTWARE_CONSTANTS,
                shader != null
                        && shader.usage().indexesConstants()
                        && Math.min(Math.max(shader.usage().floatConstants(), changes.floatsInUse()), readable())
                                > floats.count());
    }

    /** As on Windows, refuses the first draw whose vertex shader cannot run in hardware. Later ones go without it. */
    void checkShader(String call, VertexInput input) {
        Bindable unusable = input.shader == null && !input.pretransformed ? state.bound(Slots.VERTEX_SHADER) : null;
        boolean isNew = unusable != null && unusable != refused;
        refused = unusable;
        if (isNew) {
            throw Errors.invalid(
                    "%s: the vertex shader reads constants past c255; call setSoftwareVertexProcessing(true)", call);
        }
    }

    void write(ShaderCode shader) {
        Slots.Constants slots = changes.slots;
        ShaderCode.Usage usage = shader.usage();
        int count = Math.min(
                Math.max(usage.floatConstants(), usage.indexesConstants() ? changes.floatsInUse() : 0), readable());
        int bools = changes.start() < slots.ints() ? packBools() : header[0];
        if (bools != header[0] || count != header[1] || length == 0) {
            header[0] = bools;
            header[1] = count;
            length = floats.offset(count);
            commands.uniforms(floats.block(), length, 0, header, 0, header.length);
        }
        int start = Math.max(changes.start(), slots.ints());
        for (int end = changes.end(); start < end; start += MOST_WORDS) {
            commands.uniforms(
                    floats.block(), length, start - shift, state.values(), start, Math.min(end - start, MOST_WORDS));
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
