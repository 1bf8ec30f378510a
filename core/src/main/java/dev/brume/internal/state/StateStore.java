package dev.brume.internal.state;

import dev.brume.Light;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.TextureType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The current state of a device. A write compares, stores and marks {@link Dirty} groups; nothing is derived here. */
public final class StateStore implements StateSink {
    private static final int ONE = Float.floatToRawIntBits(1);

    private final @Nullable StateSpec[] specs = new StateSpec[Slots.NUMBERED];
    private final int[] values = new int[Slots.VALUES];
    /** The numbered states as draws read them, with meaningless values replaced. */
    private final int[] effective = new int[Slots.NUMBERED];

    private final @Nullable Bindable[] bindings = new Bindable[Slots.BINDINGS];
    private final Lights lights = new Lights();
    private int highestWorld;
    private int dirty;

    /** Creates the default state. */
    public StateStore(float maxPointSize) {
        System.arraycopy(StateSpecs.render(maxPointSize), 0, specs, 0, Slots.RENDER_STATES);
        for (int stage = 0; stage < PipelineKey.STAGES; stage++) {
            System.arraycopy(StateSpecs.stage(stage), 0, specs, Slots.stage(stage, 0), Slots.STAGE_STATES);
        }
        @Nullable StateSpec[] samplerSpecs = StateSpecs.sampler();
        for (int sampler = 0; sampler < Slots.SAMPLERS; sampler++) {
            System.arraycopy(samplerSpecs, 0, specs, Slots.sampler(sampler, 0), Slots.SAMPLER_STATES);
        }
        reset();
    }

    /** Puts everything back to Direct3D's defaults. The viewport, scissor and {@code ZENABLE} follow the targets. */
    public void reset() {
        Arrays.fill(values, 0);
        for (int slot = 0; slot < Slots.NUMBERED; slot++) {
            StateSpec spec = specs[slot];
            values[slot] = spec == null ? 0 : spec.initial();
            effective[slot] = values[slot];
        }
        for (int matrix = Slots.VIEW; matrix < Slots.VIEWPORT; matrix += Slots.MATRIX) {
            for (int diagonal = 0; diagonal < Slots.MATRIX; diagonal += Slots.VECTOR + 1) {
                values[matrix + diagonal] = ONE;
            }
        }
        Arrays.fill(values, Slots.STREAM_FREQUENCIES, Slots.STREAM_FREQUENCIES + PipelineKey.STREAMS, 1);
        for (int binding = 0; binding < Slots.BINDINGS; binding++) {
            bind(binding, null);
        }
        lights.clear();
        highestWorld = 0;
        dirty = Dirty.ALL;
    }

    @Override
    public void set(int slot, int value) {
        if (values[slot] == value) {
            return;
        }
        values[slot] = value;
        if (slot >= Slots.NUMBERED) {
            touched(slot);
            return;
        }
        StateSpec spec = specs[slot];
        if (spec != null) {
            effective[slot] = spec.effective(value);
            dirty |= spec.dirty();
        }
    }

    @Override
    public void set(int slot, int[] source, int count) {
        // Mostly a vector or a matrix, for which a plain loop is done before the library's calls have begun.
        int changes = 0;
        for (int i = 0; i < count; i++) {
            changes |= values[slot + i] ^ source[i];
            values[slot + i] = source[i];
        }
        if (changes != 0) {
            touched(slot);
        }
    }

    private void touched(int slot) {
        dirty |= Slots.dirtyOf(slot);
        if (slot < Slots.VIEWPORT) {
            highestWorld = Math.max(highestWorld, (slot - Slots.WORLD) / Slots.MATRIX);
        }
    }

    @Override
    public void bind(int binding, @Nullable Bindable object) {
        Bindable before = bindings[binding];
        if (before == object) {
            return;
        }
        bindings[binding] = object;
        if (binding < Slots.STREAMS) {
            boolean sameShape = before != null && object != null && before.shape() == object.shape();
            dirty |= sameShape ? Dirty.SAMPLERS : Dirty.SAMPLERS | Dirty.STAGES | Dirty.TEXCOORDS | Dirty.PIXEL_VALUES;
        } else if (binding == Slots.PIXEL_SHADER) {
            dirty |= Dirty.STAGES | Dirty.TEXCOORDS | Dirty.FOG | Dirty.BLEND | Dirty.PIXEL_CONSTANTS;
        } else if (binding >= Slots.DECLARATION) {
            dirty |= Dirty.INPUT | Dirty.VERTEX_CONSTANTS;
        }
        if (object != null) {
            object.retain();
        }
        if (before != null) {
            before.release();
        }
    }

    @Override
    public void setLight(int index, Light light) {
        lights.define(index).light.set(light);
        dirty |= Dirty.LIGHTING | Dirty.LIGHT_VALUES;
    }

    @Override
    public void enableLight(int index, boolean enable) {
        Lights.Entry entry = lights.define(index);
        if (entry.enabled != enable) {
            entry.enabled = enable;
            dirty |= Dirty.LIGHTING | Dirty.LIGHT_VALUES;
        }
    }

    /** Returns the facts about a numbered state, or null if its number means nothing. */
    public @Nullable StateSpec spec(int slot) {
        return specs[slot];
    }

    /** Returns a slot as it was set. */
    public int get(int slot) {
        return values[slot];
    }

    public float getFloat(int slot) {
        return Float.intBitsToFloat(values[slot]);
    }

    /** Copies slots as they were set. */
    public void copy(int slot, int[] dest, int offset, int count) {
        System.arraycopy(values, slot, dest, offset, count);
    }

    /** Copies a matrix. */
    public void matrix(int slot, float[] dest) {
        for (int i = 0; i < Slots.MATRIX; i++) {
            dest[i] = getFloat(slot + i);
        }
    }

    /** Returns a render state as draws read it. */
    public int render(int state) {
        return effective[state];
    }

    /** Returns whether a render state is not 0. */
    public boolean isOn(int state) {
        return effective[state] != 0;
    }

    /** Returns a stage state as draws read it. */
    public int stage(int stage, int state) {
        return effective[Slots.stage(stage, state)];
    }

    /** Returns a sampler state as draws read it. */
    public int sampler(int sampler, int state) {
        return effective[Slots.sampler(sampler, state)];
    }

    public @Nullable Bindable bound(int binding) {
        return bindings[binding];
    }

    /** Returns the shape of a sampler's texture, or null if it has none. */
    public @Nullable TextureType textureShape(int sampler) {
        Bindable texture = bindings[Slots.TEXTURES + sampler];
        return texture == null ? null : texture.shape();
    }

    public Lights lights() {
        return lights;
    }

    /** Returns an index above which all world matrices are the identity. */
    public int highestWorld() {
        return highestWorld;
    }

    /** Returns whether any of these {@link Dirty} groups is stale. */
    public boolean isDirty(int groups) {
        return (dirty & groups) != 0;
    }

    /** Returns those of these groups that are stale. */
    public int dirty(int groups) {
        return dirty & groups;
    }

    public void markDirty(int groups) {
        dirty |= groups;
    }

    public void markClean(int groups) {
        dirty &= ~groups;
    }
}
