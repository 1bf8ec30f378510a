package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Device;
import dev.brume.Fog;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.Rect;
import dev.brume.Viewport;
import dev.brume.internal.Errors;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BackendLink;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.Lights;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateSink;
import dev.brume.internal.state.StateSpec;
import dev.brume.internal.state.StateStore;
import java.util.BitSet;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** The setters and getters of plain values: numbered states, matrices, rectangles, lights and the material. */
abstract class ValueCalls implements Device {
    private static final String NO_EFFECT = " is no state of Direct3D 9, and has no effect";

    /** The slot of a state that Direct3D lacks. It does not check a setter's numbers, and programs rely on that. */
    static final int NOWHERE = -1;

    final Context context;
    final StateStore state;
    /** The device's state, or the block that is being recorded. */
    StateSink sink;
    /** Holds an argument as words for the length of a call. */
    final int[] words = new int[Slots.VERTEX_CONSTANTS.floatCount() * Slots.VECTOR];

    private final float[] floats = new float[Slots.MATRIX];
    private final Matrix4f product = new Matrix4f();
    private final BitSet reported = new BitSet();

    ValueCalls(BackendLink link) {
        context = new Context(this, link);
        state = context.state;
        sink = state;
    }

    private int renderSlot(String call, int number) {
        context.requireOpen(call);
        return number >= 0 && number < Slots.RENDER_STATES ? number : nowhere(call, "state", number, "a D3DRS");
    }

    private int stageSlot(String call, int stage, int number) {
        context.requireOpen(call);
        if (stage < 0 || stage >= PipelineKey.STAGES) {
            return nowhere(call, "stage", stage, "0 to 7");
        }
        return number >= 0 && number < Slots.STAGE_STATES
                ? Slots.stage(stage, number)
                : nowhere(call, "state", number, "a D3DTSS");
    }

    private int samplerSlot(String call, int sampler, int number) {
        int index = samplerIndex(call, sampler);
        if (index == NOWHERE) {
            return NOWHERE;
        }
        return number >= 0 && number < Slots.SAMPLER_STATES
                ? Slots.sampler(index, number)
                : nowhere(call, "state", number, "a D3DSAMP");
    }

    /** Returns the index of a sampler as the API numbers it, or {@link #NOWHERE}. */
    final int samplerIndex(String call, int sampler) {
        context.requireOpen(call);
        int index = Slots.samplerIndex(sampler);
        return index >= 0 ? index : nowhere(call, "sampler", sampler, "0 to 15, or D3DVERTEXTEXTURESAMPLER0 to 3");
    }

    private int transformSlot(String call, int number) {
        context.requireOpen(call);
        int slot = Slots.transform(number);
        return slot >= 0
                ? slot
                : nowhere(
                        call,
                        "state",
                        number,
                        "D3DTS_VIEW, D3DTS_PROJECTION, D3DTS_TEXTURE0 to 7, or D3DTS_WORLDMATRIX(0 to 255)");
    }

    /** Logs a call's first number that names nothing. A program's loop may pass many, in every frame. */
    private int nowhere(String call, String name, int number, String expected) {
        if (!context.hasWarned(call)) {
            context.warnOnce(
                    call,
                    call + ": " + name + " " + number + " does not exist, so the call has no effect; use " + expected);
        }
        return NOWHERE;
    }

    private int getNumbered(int slot) {
        return slot == NOWHERE ? 0 : state.get(slot);
    }

    /** Direct3D takes any value, and the state numbers of older versions; real programs pass both. */
    private void setNumbered(String call, int slot, int number, int value) {
        if (slot == NOWHERE) {
            return;
        }
        StateSpec spec = state.spec(slot);
        if ((spec == null || !spec.accepts(value)) && !reported.get(slot)) {
            reported.set(slot);
            String message = spec == null
                    ? call + ": " + number + NO_EFFECT
                    : call + ": " + spec.name() + " is " + value + ", which draws as " + spec.fallback() + "; use "
                            + spec.expected();
            context.warnOnce(message, message);
        }
        sink.set(slot, value);
    }

    private int floatSlot(String call, int slot, int number) {
        StateSpec spec = slot == NOWHERE ? null : state.spec(slot);
        if (spec == null || !spec.isFloat()) {
            throw Errors.invalid(
                    "%s: %s does not hold a float; use the int form",
                    call, spec == null ? "state " + number : spec.name());
        }
        return slot;
    }

    private void setFloat(String call, int slot, int number, float value) {
        if (slot != NOWHERE) {
            setNumbered(call, floatSlot(call, slot, number), number, Float.floatToRawIntBits(value));
        }
    }

    @Override
    public synchronized void setRenderState(int number, int value) {
        int slot = renderSlot("setRenderState", number);
        if (number != D3DRS_POINTSIZE || !DriverSwitches.intercept(context, value)) {
            setNumbered("setRenderState", slot, number, value);
        }
    }

    @Override
    public void setRenderState(int number, boolean value) {
        setRenderState(number, value ? 1 : 0);
    }

    @Override
    public synchronized void setRenderState(int number, float value) {
        setFloat("setRenderState", renderSlot("setRenderState", number), number, value);
    }

    @Override
    public synchronized int getRenderState(int number) {
        return getNumbered(renderSlot("getRenderState", number));
    }

    @Override
    public synchronized float getRenderStateFloat(int number) {
        return state.getFloat(floatSlot("getRenderStateFloat", renderSlot("getRenderStateFloat", number), number));
    }

    @Override
    public synchronized void setFog(Fog fog) {
        context.requireOpen("setFog");
        Errors.inRange(
                "setFog", "vertexMode", Errors.present("setFog", "fog", fog).vertexMode(), D3DFOG_NONE, D3DFOG_LINEAR);
        Errors.inRange("setFog", "tableMode", fog.tableMode(), D3DFOG_NONE, D3DFOG_LINEAR);
        sink.set(D3DRS_FOGENABLE, fog.enabled() ? 1 : 0);
        sink.set(D3DRS_FOGVERTEXMODE, fog.vertexMode());
        sink.set(D3DRS_FOGTABLEMODE, fog.tableMode());
        sink.set(D3DRS_RANGEFOGENABLE, fog.range() ? 1 : 0);
        sink.set(D3DRS_FOGSTART, Float.floatToRawIntBits(fog.start()));
        sink.set(D3DRS_FOGEND, Float.floatToRawIntBits(fog.end()));
        sink.set(D3DRS_FOGDENSITY, Float.floatToRawIntBits(fog.density()));
        sink.set(D3DRS_FOGCOLOR, fog.color());
    }

    @Override
    public synchronized Fog getFog() {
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

    @Override
    public synchronized void setTextureStageState(int stage, int number, int value) {
        setNumbered("setTextureStageState", stageSlot("setTextureStageState", stage, number), number, value);
    }

    @Override
    public synchronized void setTextureStageState(int stage, int number, float value) {
        setFloat("setTextureStageState", stageSlot("setTextureStageState", stage, number), number, value);
    }

    @Override
    public synchronized int getTextureStageState(int stage, int number) {
        return getNumbered(stageSlot("getTextureStageState", stage, number));
    }

    @Override
    public synchronized void setSamplerState(int sampler, int number, int value) {
        setNumbered("setSamplerState", samplerSlot("setSamplerState", sampler, number), number, value);
    }

    @Override
    public synchronized void setSamplerState(int sampler, int number, float value) {
        setFloat("setSamplerState", samplerSlot("setSamplerState", sampler, number), number, value);
    }

    @Override
    public synchronized int getSamplerState(int sampler, int number) {
        return getNumbered(samplerSlot("getSamplerState", sampler, number));
    }

    @Override
    public synchronized void setTransform(int number, Matrix4fc matrix) {
        Errors.present("setTransform", "matrix", matrix);
        int slot = transformSlot("setTransform", number);
        if (slot != NOWHERE) {
            putMatrix(matrix);
            sink.set(slot, words, Slots.MATRIX);
        }
    }

    private void putMatrix(Matrix4fc m) {
        putFloats(0, m.m00(), m.m01(), m.m02(), m.m03());
        putFloats(Slots.VECTOR, m.m10(), m.m11(), m.m12(), m.m13());
        putFloats(2 * Slots.VECTOR, m.m20(), m.m21(), m.m22(), m.m23());
        putFloats(3 * Slots.VECTOR, m.m30(), m.m31(), m.m32(), m.m33());
    }

    @Override
    public synchronized Matrix4f getTransform(int number, Matrix4f dest) {
        Errors.present("getTransform", "dest", dest);
        int slot = transformSlot("getTransform", number);
        if (slot == NOWHERE) {
            return dest.identity();
        }
        state.matrix(slot, floats);
        return dest.set(floats);
    }

    @Override
    public synchronized void multiplyTransform(int number, Matrix4fc matrix) {
        Errors.present("multiplyTransform", "matrix", matrix);
        int slot = transformSlot("multiplyTransform", number);
        if (slot != NOWHERE) {
            state.matrix(slot, floats);
            putMatrix(product.set(floats).mul0(matrix));
            // Windows does not record this call in a state block, but carries it out at once.
            state.set(slot, words, Slots.MATRIX);
        }
    }

    @Override
    public synchronized void setViewport(Viewport viewport) {
        String call = "setViewport";
        context.requireOpen(call);
        int longest = context.formats.info().limits().imageSize();
        Errors.inRange(call, "x", Errors.present(call, "viewport", viewport).x(), 0, longest - 1);
        Errors.inRange(call, "y", viewport.y(), 0, longest - 1);
        Errors.inRange(call, "width", viewport.width(), 0, longest);
        Errors.inRange(call, "height", viewport.height(), 0, longest);
        putInts(viewport.x(), viewport.y(), viewport.width(), viewport.height());
        words[4] = Float.floatToRawIntBits(viewport.minZ());
        words[5] = Float.floatToRawIntBits(viewport.maxZ());
        sink.set(Slots.VIEWPORT, words, Slots.SCISSOR - Slots.VIEWPORT);
    }

    @Override
    public synchronized Viewport getViewport() {
        context.requireOpen("getViewport");
        int at = Slots.VIEWPORT;
        return new Viewport(
                state.get(at),
                state.get(at + 1),
                state.get(at + 2),
                state.get(at + 3),
                state.getFloat(at + 4),
                state.getFloat(at + 5));
    }

    @Override
    public synchronized void setScissorRect(Rect rect) {
        context.requireOpen("setScissorRect");
        putInts(Errors.present("setScissorRect", "rect", rect).left(), rect.top(), rect.right(), rect.bottom());
        sink.set(Slots.SCISSOR, words, Slots.VECTOR);
    }

    @Override
    public synchronized Rect getScissorRect() {
        context.requireOpen("getScissorRect");
        int at = Slots.SCISSOR;
        return new Rect(state.get(at), state.get(at + 1), state.get(at + 2), state.get(at + 3));
    }

    private int planeSlot(String call, int index) {
        context.requireOpen(call);
        // On Windows every higher index means the last plane.
        int plane = (int) Math.min(Integer.toUnsignedLong(index), PipelineKey.CLIP_PLANES - 1L);
        if (plane != index && !context.hasWarned(call)) {
            context.warnOnce(call, call + ": index " + index + " is taken for the last plane; use 0 to 5");
        }
        return Slots.CLIP_PLANES + plane * Slots.VECTOR;
    }

    @Override
    public synchronized void setClipPlane(int index, Vector4fc plane) {
        setVector(planeSlot("setClipPlane", index), Errors.present("setClipPlane", "plane", plane));
    }

    @Override
    public synchronized Vector4f getClipPlane(int index, Vector4f dest) {
        return getVector(planeSlot("getClipPlane", index), Errors.present("getClipPlane", "dest", dest));
    }

    @Override
    public synchronized void setMaterial(Material material) {
        context.requireOpen("setMaterial");
        setVector(Slots.MATERIAL, Errors.present("setMaterial", "material", material).diffuse);
        setVector(Slots.MATERIAL + Slots.VECTOR, material.ambient);
        setVector(Slots.MATERIAL + 2 * Slots.VECTOR, material.specular);
        setVector(Slots.MATERIAL + 3 * Slots.VECTOR, material.emissive);
        sink.set(Slots.MATERIAL_POWER, Float.floatToRawIntBits(material.power));
    }

    @Override
    public synchronized Material getMaterial(Material dest) {
        context.requireOpen("getMaterial");
        getVector(Slots.MATERIAL, Errors.present("getMaterial", "dest", dest).diffuse);
        getVector(Slots.MATERIAL + Slots.VECTOR, dest.ambient);
        getVector(Slots.MATERIAL + 2 * Slots.VECTOR, dest.specular);
        getVector(Slots.MATERIAL + 3 * Slots.VECTOR, dest.emissive);
        dest.power = state.getFloat(Slots.MATERIAL_POWER);
        return dest;
    }

    @Override
    public synchronized void setLight(int index, Light light) {
        String call = "setLight";
        context.requireOpen(call);
        Errors.inRange(
                call,
                "the D3DLIGHT type",
                Errors.present(call, "light", light).type,
                D3DLIGHT_POINT,
                D3DLIGHT_DIRECTIONAL);
        if (light.type != D3DLIGHT_DIRECTIONAL
                && (light.attenuation0 < 0 || light.attenuation1 < 0 || light.attenuation2 < 0)) {
            throw Errors.invalid(
                    "setLight: the attenuation is %s, %s, %s; use 0 or more",
                    light.attenuation0, light.attenuation1, light.attenuation2);
        }
        sink.setLight(index, light);
    }

    @Override
    public synchronized Light getLight(int index, Light dest) {
        return Errors.present("getLight", "dest", dest).set(definedLight("getLight", index).light);
    }

    @Override
    public synchronized void lightEnable(int index, boolean enable) {
        context.requireOpen("lightEnable");
        sink.enableLight(index, enable);
    }

    @Override
    public synchronized boolean getLightEnable(int index) {
        return definedLight("getLightEnable", index).enabled;
    }

    private Lights.Entry definedLight(String call, int index) {
        context.requireOpen(call);
        Lights.Entry entry = state.lights().find(index);
        if (entry == null) {
            throw Errors.invalid("%s: light %d is not defined; call setLight first", call, index);
        }
        return entry;
    }

    private void putInts(int x, int y, int z, int w) {
        words[0] = x;
        words[1] = y;
        words[2] = z;
        words[3] = w;
    }

    private void putFloats(int at, float x, float y, float z, float w) {
        words[at] = Float.floatToRawIntBits(x);
        words[at + 1] = Float.floatToRawIntBits(y);
        words[at + 2] = Float.floatToRawIntBits(z);
        words[at + 3] = Float.floatToRawIntBits(w);
    }

    private void setVector(int slot, Vector4fc v) {
        putFloats(0, v.x(), v.y(), v.z(), v.w());
        sink.set(slot, words, Slots.VECTOR);
    }

    private Vector4f getVector(int slot, Vector4f dest) {
        return dest.set(
                state.getFloat(slot), state.getFloat(slot + 1), state.getFloat(slot + 2), state.getFloat(slot + 3));
    }
}
