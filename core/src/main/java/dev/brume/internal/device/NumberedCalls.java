package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Fog;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.DepthResolve;
import dev.brume.internal.rules.RenderTargets;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateSpec;
import dev.brume.internal.state.StateStore;
import dev.brume.internal.state.VendorCodes;
import java.util.BitSet;

/** The setters and getters of the render, stage and sampler states. */
final class NumberedCalls {
    private static final String NO_EFFECT = " is no state of Direct3D 9, and has no effect";

    private final Context context;
    private final StateStore state;
    private final Setters setters;
    private final RenderTargets targets;
    private final BitSet reported = new BitSet();

    NumberedCalls(Context context, Setters setters, RenderTargets targets) {
        this.targets = targets;
        this.context = context;
        this.setters = setters;
        state = context.state;
    }

    private int renderSlot(String call, int number) {
        context.requireOpen(call);
        return number >= 0 && number < Slots.RENDER_STATES ? number : setters.nowhere(call, "state", number, "a D3DRS");
    }

    private int stageSlot(String call, int stage, int number) {
        context.requireOpen(call);
        if (stage < 0 || stage >= PipelineKey.STAGES) {
            return setters.nowhere(call, "stage", stage, "0 to 7");
        }
        return number >= 0 && number < Slots.STAGE_STATES
                ? Slots.stage(stage, number)
                : setters.nowhere(call, "state", number, "a D3DTSS");
    }

    private int samplerSlot(String call, int sampler, int number) {
        int index = setters.samplerIndex(call, sampler);
        if (index == Setters.NOWHERE) {
            return Setters.NOWHERE;
        }
        return number >= 0 && number < Slots.SAMPLER_STATES
                ? Slots.sampler(index, number)
                : setters.nowhere(call, "state", number, "a D3DSAMP");
    }

    private static boolean isIn(int number, int count) {
        return number >= 0 && number < count;
    }

    /** Returns whether a state has this value already. One that Direct3D lacks is still to be reported. */
    private boolean isSettled(int slot, int value) {
        return setters.holds(slot, value) && (value != 0 || state.spec(slot) != null);
    }

    private int getNumbered(int slot) {
        return slot == Setters.NOWHERE ? 0 : state.get(slot);
    }

    /** Direct3D takes any value, and the state numbers of older versions; real programs pass both. */
    private void setNumbered(String call, int slot, int number, int value) {
        if (slot == Setters.NOWHERE) {
            return;
        }
        StateSpec spec = state.spec(slot);
        if ((spec == null || !spec.accepts(value)) && !reported.get(slot)) {
            reported.set(slot);
            String message = spec == null
                    ? call + ": " + number + NO_EFFECT
                    : call + ": " + spec.name() + " is " + value + ", which draws as " + spec.fallback() + "; use "
                            + spec.expected();
            context.warnings.once(message, message);
        }
        setters.sink().set(slot, value);
    }

    private int floatSlot(String call, int slot, int number) {
        StateSpec spec = slot == Setters.NOWHERE ? null : state.spec(slot);
        if (spec == null || !spec.isFloat()) {
            throw Errors.invalid(
                    "%s: %s does not hold a float; use the int form",
                    call, spec == null ? "state " + number : spec.name());
        }
        return slot;
    }

    private void setFloat(String call, int slot, int number, float value) {
        if (slot != Setters.NOWHERE) {
            setNumbered(call, floatSlot(call, slot, number), number, Float.floatToRawIntBits(value));
        }
    }

    void setRenderState(int number, int value) {
        if (isIn(number, Slots.RENDER_STATES) && isSettled(number, value) && value != VendorCodes.RESOLVE_DEPTH) {
            return;
        }
        try (Turn turn = context.turn()) {
            setNumbered("setRenderState", renderSlot("setRenderState", number), number, value);
            obeyVendor(number, value);
        }
    }

    void setRenderState(int number, float value) {
        try (Turn turn = context.turn()) {
            setFloat("setRenderState", renderSlot("setRenderState", number), number, value);
            obeyVendor(number, Float.floatToRawIntBits(value));
        }
    }

    /** Does what a vendor's code asks for at once. Most codes are states, which the rules of a draw read. */
    private void obeyVendor(int number, int value) {
        if (value == VendorCodes.RESOLVE_DEPTH && number == D3DRS_POINTSIZE && setters.recorder() == null) {
            context.enter("setRenderState");
            DepthResolve.resolve(context, targets.depth());
        } else if (value == VendorCodes.DEPTH_BOUNDS
                && number == D3DRS_ADAPTIVETESS_X
                && !context.formats.info().has(GpuInfo.Feature.DEPTH_BOUNDS)) {
            context.warnings.once(
                    "NVDB",
                    "setRenderState: D3DRS_ADAPTIVETESS_X is NVDB, but this GPU has no depth bounds test; ask checkDeviceFormat first");
        }
    }

    int getRenderState(int number) {
        try (Turn turn = context.turn()) {
            return getNumbered(renderSlot("getRenderState", number));
        }
    }

    float getRenderStateFloat(int number) {
        try (Turn turn = context.turn()) {
            return state.getFloat(floatSlot("getRenderStateFloat", renderSlot("getRenderStateFloat", number), number));
        }
    }

    void setFog(Fog fog) {
        try (Turn turn = context.turn()) {
            context.requireOpen("setFog");
            Errors.inRange(
                    "setFog",
                    "vertexMode",
                    Errors.present("setFog", "fog", fog).vertexMode(),
                    D3DFOG_NONE,
                    D3DFOG_LINEAR);
            Errors.inRange("setFog", "tableMode", fog.tableMode(), D3DFOG_NONE, D3DFOG_LINEAR);
            setters.sink().set(D3DRS_FOGENABLE, fog.enabled() ? 1 : 0);
            setters.sink().set(D3DRS_FOGVERTEXMODE, fog.vertexMode());
            setters.sink().set(D3DRS_FOGTABLEMODE, fog.tableMode());
            setters.sink().set(D3DRS_RANGEFOGENABLE, fog.range() ? 1 : 0);
            setters.sink().set(D3DRS_FOGSTART, Float.floatToRawIntBits(fog.start()));
            setters.sink().set(D3DRS_FOGEND, Float.floatToRawIntBits(fog.end()));
            setters.sink().set(D3DRS_FOGDENSITY, Float.floatToRawIntBits(fog.density()));
            setters.sink().set(D3DRS_FOGCOLOR, fog.color());
        }
    }

    Fog getFog() {
        try (Turn turn = context.turn()) {
            context.requireOpen("getFog");
            return new Fog(
                    state.isOn(D3DRS_FOGENABLE),
                    state.render(D3DRS_FOGVERTEXMODE),
                    state.render(D3DRS_FOGTABLEMODE),
                    state.isOn(D3DRS_RANGEFOGENABLE),
                    state.getFloat(D3DRS_FOGSTART),
                    state.getFloat(D3DRS_FOGEND),
                    state.getFloat(D3DRS_FOGDENSITY),
                    state.get(D3DRS_FOGCOLOR));
        }
    }

    void setTextureStageState(int stage, int number, int value) {
        if (isIn(stage, PipelineKey.STAGES)
                && isIn(number, Slots.STAGE_STATES)
                && isSettled(Slots.stage(stage, number), value)) {
            return;
        }
        try (Turn turn = context.turn()) {
            setNumbered("setTextureStageState", stageSlot("setTextureStageState", stage, number), number, value);
        }
    }

    void setTextureStageState(int stage, int number, float value) {
        try (Turn turn = context.turn()) {
            setFloat("setTextureStageState", stageSlot("setTextureStageState", stage, number), number, value);
        }
    }

    int getTextureStageState(int stage, int number) {
        try (Turn turn = context.turn()) {
            return getNumbered(stageSlot("getTextureStageState", stage, number));
        }
    }

    void setSamplerState(int sampler, int number, int value) {
        if (isIn(sampler, PipelineKey.PIXEL_SAMPLERS)
                && isIn(number, Slots.SAMPLER_STATES)
                && isSettled(Slots.sampler(sampler, number), value)) {
            return;
        }
        try (Turn turn = context.turn()) {
            setNumbered("setSamplerState", samplerSlot("setSamplerState", sampler, number), number, value);
        }
    }

    void setSamplerState(int sampler, int number, float value) {
        try (Turn turn = context.turn()) {
            setFloat("setSamplerState", samplerSlot("setSamplerState", sampler, number), number, value);
        }
    }

    int getSamplerState(int sampler, int number) {
        try (Turn turn = context.turn()) {
            return getNumbered(samplerSlot("getSamplerState", sampler, number));
        }
    }
}
