package dev.brume.internal.state;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import dev.brume.VertexProcessing;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.Uniform;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The current state of a device. A write compares, stores and marks {@link Dirty} groups; nothing is derived here. */
public final class StateStore implements StateSink {
    private static final int ONE = Float.floatToRawIntBits(1);
    private static final int HARDWARE_CONSTANTS_END =
            Slots.VERTEX_CONSTANTS.floats() + Uniform.VERTEX_FLOATS.count() * Slots.VECTOR;

    private final @Nullable StateSpec[] specs = new StateSpec[Slots.NUMBERED];
    private final int[] values = new int[Slots.VALUES];
    /** The numbered states as draws read them, with meaningless values replaced. */
    private final int[] effective = new int[Slots.NUMBERED];

    private final @Nullable Bindable[] bindings = new Bindable[Slots.BINDINGS];
    private final Lights lights = new Lights();
    private final ConstantChanges vertexChanges = new ConstantChanges(Slots.VERTEX_CONSTANTS);
    private final ConstantChanges pixelChanges = new ConstantChanges(Slots.PIXEL_CONSTANTS);
    private VertexProcessing processing = VertexProcessing.HARDWARE;
    private boolean asksForSoftware;
    private boolean alphaToCoverage;
    private int highestWorld;
    private int dirty;
    private int staleSamplers;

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
        asksForSoftware = false;
        alphaToCoverage = false;
        vertexChanges.reset(vertexFloats());
        pixelChanges.reset(Slots.PIXEL_CONSTANTS.floatCount());
        markDirty(Dirty.ALL);
    }

    @Override
    public void set(int slot, int value) {
        if (values[slot] == value) {
            return;
        }
        values[slot] = value;
        if (slot >= Slots.NUMBERED) {
            touched(slot, 1);
            return;
        }
        if (slot == D3DRS_POINTSIZE && VendorCodes.isCommand(value)) {
            alphaToCoverage =
                    value == VendorCodes.COVERAGE_ON || (alphaToCoverage && value != VendorCodes.COVERAGE_OFF);
            dirty |= Dirty.BLEND;
            return;
        }
        StateSpec spec = specs[slot];
        if (spec != null) {
            effective[slot] = spec.effective(value);
            dirty |= spec.dirty();
            if (slot >= Slots.SAMPLER_VALUES) {
                staleSamplers |= 1 << (slot - Slots.SAMPLER_VALUES) / Slots.SAMPLER_STATES;
            }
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
            touched(slot, count);
        }
    }

    @Override
    public void set(int slot, float[] source, int count) {
        int changes = 0;
        for (int i = 0; i < count; i++) {
            int bits = Float.floatToRawIntBits(source[i]);
            changes |= values[slot + i] ^ bits;
            values[slot + i] = bits;
        }
        if (changes != 0) {
            touched(slot, count);
        }
    }

    private void touched(int slot, int count) {
        int groups = Slots.dirtyOf(slot);
        markDirty(groups);
        if (groups == Dirty.VERTEX_CONSTANTS) {
            vertexChanges.note(slot, count);
            // The key says whether a shader can index constants that only software processing has.
            dirty |= slot + count > HARDWARE_CONSTANTS_END ? Dirty.SHADERS : 0;
        } else if (groups == Dirty.PIXEL_CONSTANTS) {
            pixelChanges.note(slot, count);
        } else if (slot < Slots.VIEWPORT) {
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
            markSamplers(1 << (binding - Slots.TEXTURES));
            dirty |= areAlike(before, object) ? 0 : Dirty.STAGES | Dirty.TEXCOORDS;
        } else if (binding == Slots.PIXEL_SHADER) {
            dirty |= Dirty.SHADERS
                    | Dirty.PIXEL_CONSTANTS
                    | (areAlike(before, object) ? 0 : Dirty.STAGES | Dirty.TEXCOORDS | Dirty.FOG | Dirty.BLEND);
        } else if (binding == Slots.VERTEX_SHADER) {
            dirty |= Dirty.SHADERS | Dirty.VERTEX_CONSTANTS | (areAlike(before, object) ? 0 : Dirty.INPUT);
        } else if (binding == Slots.DECLARATION) {
            dirty |= Dirty.INPUT;
        }
        if (object != null) {
            object.retain();
        }
        if (before != null) {
            before.release();
        }
    }

    private static boolean areAlike(@Nullable Bindable before, @Nullable Bindable after) {
        return before != null && after != null && after.isLike(before);
    }

    @Override
    public void setLight(int index, Light light) {
        Lights.Entry entry = lights.define(index);
        if (entry.enabled) {
            dirty |= Dirty.LIGHT_VALUES | (entry.light.type != light.type ? Dirty.LIGHTING : 0);
        }
        entry.light.set(light);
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

    /** Returns all slots as they were set, to be read. */
    public int[] values() {
        return values;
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

    /** Returns whether AMD's code for alpha to coverage is in force. */
    public boolean isAlphaToCoverageOn() {
        return alphaToCoverage;
    }

    /** Says how the device was created. Call before any setter. */
    public void createdFor(VertexProcessing kind) {
        processing = kind;
        vertexChanges.reset(vertexFloats());
    }

    public VertexProcessing processing() {
        return processing;
    }

    /** Returns how many float constants of vertex shaders the device stores. */
    public int vertexFloats() {
        return processing == VertexProcessing.HARDWARE
                ? Uniform.VERTEX_FLOATS.count()
                : Slots.VERTEX_CONSTANTS.floatCount();
    }

    /** Stores the flag of {@code SetSoftwareVertexProcessing}, which only a mixed device acts on. */
    public void askForSoftware(boolean software) {
        if (software != asksForSoftware && processing == VertexProcessing.MIXED) {
            dirty |= Dirty.INPUT | Dirty.SHADERS | Dirty.PRIMITIVE | Dirty.VERTEX_CONSTANTS;
        }
        asksForSoftware = software;
    }

    /** Returns what {@code GetSoftwareVertexProcessing} answers. */
    public boolean asksForSoftware() {
        return asksForSoftware || processing == VertexProcessing.SOFTWARE;
    }

    /** Returns whether the rules of software vertex processing apply now. */
    public boolean processesInSoftware() {
        return processing != VertexProcessing.HARDWARE && asksForSoftware();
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

    /** Returns the samplers that are stale, as a mask. */
    public int staleSamplers() {
        return staleSamplers;
    }

    /** Marks some samplers, where {@link #markDirty} marks all. */
    public void markSamplers(int mask) {
        dirty |= Dirty.SAMPLERS;
        staleSamplers |= mask;
    }

    public ConstantChanges constantChanges(boolean pixel) {
        return pixel ? pixelChanges : vertexChanges;
    }

    public void markDirty(int groups) {
        dirty |= groups;
        if ((groups & Dirty.SAMPLERS) != 0) {
            staleSamplers = -1;
        }
    }

    public void markClean(int groups) {
        dirty &= ~groups;
        if ((groups & Dirty.SAMPLERS) != 0) {
            staleSamplers = 0;
        }
    }
}
