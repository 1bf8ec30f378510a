package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Light;
import dev.brume.Material;
import dev.brume.Rect;
import dev.brume.Viewport;
import dev.brume.internal.Errors;
import dev.brume.internal.Turn;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.Context;
import dev.brume.internal.state.Lights;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** The setters and getters of plain values: matrices, rectangles, lights and the material. */
final class ValueCalls {
    private static final String VIEWPORT = "viewport";

    private final Context context;
    private final StateStore state;
    private final Setters setters;

    /** Holds an argument as words for the length of a call. */
    private final int[] words = new int[Slots.MATERIAL_POWER + 1 - Slots.MATERIAL];

    private final float[] floats = new float[Slots.MATRIX];
    private final Matrix4f product = new Matrix4f();

    ValueCalls(Context context, Setters setters) {
        this.context = context;
        this.setters = setters;
        state = context.state;
    }

    private int transformSlot(String call, int number) {
        context.requireOpen(call);
        int slot = Slots.transform(number);
        return slot >= 0
                ? slot
                : setters.nowhere(
                        call,
                        "state",
                        number,
                        "D3DTS_VIEW, D3DTS_PROJECTION, D3DTS_TEXTURE0 to 7, or D3DTS_WORLDMATRIX(0 to 255)");
    }

    void setTransform(int number, Matrix4fc matrix) {
        try (Turn turn = context.turn()) {
            Errors.present("setTransform", "matrix", matrix);
            int slot = transformSlot("setTransform", number);
            if (slot != Setters.NOWHERE) {
                putMatrix(matrix);
                setters.sink().set(slot, words, Slots.MATRIX);
            }
        }
    }

    private void putMatrix(Matrix4fc m) {
        putFloats(0, m.m00(), m.m01(), m.m02(), m.m03());
        putFloats(Slots.VECTOR, m.m10(), m.m11(), m.m12(), m.m13());
        putFloats(2 * Slots.VECTOR, m.m20(), m.m21(), m.m22(), m.m23());
        putFloats(3 * Slots.VECTOR, m.m30(), m.m31(), m.m32(), m.m33());
    }

    Matrix4f getTransform(int number, Matrix4f dest) {
        try (Turn turn = context.turn()) {
            Errors.present("getTransform", "dest", dest);
            int slot = transformSlot("getTransform", number);
            if (slot == Setters.NOWHERE) {
                return dest.identity();
            }
            state.matrix(slot, floats);
            return dest.set(floats);
        }
    }

    void multiplyTransform(int number, Matrix4fc matrix) {
        try (Turn turn = context.turn()) {
            Errors.present("multiplyTransform", "matrix", matrix);
            int slot = transformSlot("multiplyTransform", number);
            if (slot != Setters.NOWHERE) {
                state.matrix(slot, floats);
                putMatrix(product.set(floats).mul0(matrix));
                // Windows does not record this call in a state block, but carries it out at once.
                state.set(slot, words, Slots.MATRIX);
            }
        }
    }

    void setViewport(Viewport viewport) {
        try (Turn turn = context.turn()) {
            String call = "setViewport";
            context.requireOpen(call);
            int longest = context.formats.info().limits().imageSize();
            Errors.present(call, "viewport", viewport);
            putInts(
                    fit("x", viewport.x(), longest - 1),
                    fit("y", viewport.y(), longest - 1),
                    fit("width", viewport.width(), longest),
                    fit("height", viewport.height(), longest));
            words[4] = Float.floatToRawIntBits(viewport.minZ());
            words[5] = Float.floatToRawIntBits(viewport.maxZ());
            setters.sink().set(Slots.VIEWPORT, words, Slots.SCISSOR - Slots.VIEWPORT);
        }
    }

    /** Windows takes any viewport, and to it a negative number is a huge one. Vulkan has limits. */
    private int fit(String name, int value, int most) {
        if (value >= 0 && value <= most) {
            return value;
        }
        if (context.warnings.isNew(VIEWPORT)) {
            context.warnings.once(
                    VIEWPORT, "setViewport: " + name + " " + value + " is taken for " + most + "; use 0 to " + most);
        }
        return most;
    }

    Viewport getViewport() {
        try (Turn turn = context.turn()) {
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
    }

    void setScissorRect(Rect rect) {
        try (Turn turn = context.turn()) {
            context.requireOpen("setScissorRect");
            putInts(Errors.present("setScissorRect", "rect", rect).left(), rect.top(), rect.right(), rect.bottom());
            setters.sink().set(Slots.SCISSOR, words, Slots.VECTOR);
        }
    }

    Rect getScissorRect() {
        try (Turn turn = context.turn()) {
            context.requireOpen("getScissorRect");
            int at = Slots.SCISSOR;
            return new Rect(state.get(at), state.get(at + 1), state.get(at + 2), state.get(at + 3));
        }
    }

    private int planeSlot(String call, int index) {
        context.requireOpen(call);
        // On Windows every higher index means the last plane.
        int plane = (int) Math.min(Integer.toUnsignedLong(index), PipelineKey.CLIP_PLANES - 1L);
        if (plane != index && context.warnings.isNew(call)) {
            context.warnings.once(call, call + ": index " + index + " is taken for the last plane; use 0 to 5");
        }
        return Slots.CLIP_PLANES + plane * Slots.VECTOR;
    }

    void setClipPlane(int index, Vector4fc plane) {
        try (Turn turn = context.turn()) {
            int slot = planeSlot("setClipPlane", index);
            putVector(0, Errors.present("setClipPlane", "plane", plane));
            setters.sink().set(slot, words, Slots.VECTOR);
        }
    }

    Vector4f getClipPlane(int index, Vector4f dest) {
        try (Turn turn = context.turn()) {
            return getVector(planeSlot("getClipPlane", index), Errors.present("getClipPlane", "dest", dest));
        }
    }

    void setMaterial(Material material) {
        try (Turn turn = context.turn()) {
            context.requireOpen("setMaterial");
            putVector(0, Errors.present("setMaterial", "material", material).diffuse);
            putVector(Slots.VECTOR, material.ambient);
            putVector(2 * Slots.VECTOR, material.specular);
            putVector(3 * Slots.VECTOR, material.emissive);
            words[4 * Slots.VECTOR] = Float.floatToRawIntBits(material.power);
            setters.sink().set(Slots.MATERIAL, words, words.length);
        }
    }

    Material getMaterial(Material dest) {
        try (Turn turn = context.turn()) {
            context.requireOpen("getMaterial");
            getVector(Slots.MATERIAL, Errors.present("getMaterial", "dest", dest).diffuse);
            getVector(Slots.MATERIAL + Slots.VECTOR, dest.ambient);
            getVector(Slots.MATERIAL + 2 * Slots.VECTOR, dest.specular);
            getVector(Slots.MATERIAL + 3 * Slots.VECTOR, dest.emissive);
            dest.power = state.getFloat(Slots.MATERIAL_POWER);
            return dest;
        }
    }

    void setLight(int index, Light light) {
        try (Turn turn = context.turn()) {
            String call = "setLight";
            context.requireOpen(call);
            int type = Errors.present(call, "light", light).type;
            if (type < D3DLIGHT_POINT || type > D3DLIGHT_DIRECTIONAL) {
                if (context.warnings.isNew(call)) {
                    context.warnings.once(
                            call,
                            "setLight: light " + index + " has type " + type
                                    + ", so it does not shine; use D3DLIGHT_POINT, D3DLIGHT_SPOT or D3DLIGHT_DIRECTIONAL");
                }
            } else if (type != D3DLIGHT_DIRECTIONAL
                    && (light.attenuation0 < 0 || light.attenuation1 < 0 || light.attenuation2 < 0)) {
                context.warnings.once(
                        "attenuation", "setLight: an attenuation is negative, and is used as it is; use 0 or more");
            }
            setters.sink().setLight(index, light);
        }
    }

    Light getLight(int index, Light dest) {
        try (Turn turn = context.turn()) {
            return Errors.present("getLight", "dest", dest).set(definedLight("getLight", index).light);
        }
    }

    void lightEnable(int index, boolean enable) {
        try (Turn turn = context.turn()) {
            context.requireOpen("lightEnable");
            setters.sink().enableLight(index, enable);
        }
    }

    boolean getLightEnable(int index) {
        try (Turn turn = context.turn()) {
            return definedLight("getLightEnable", index).enabled;
        }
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

    private void putVector(int at, Vector4fc v) {
        putFloats(at, v.x(), v.y(), v.z(), v.w());
    }

    private Vector4f getVector(int slot, Vector4f dest) {
        return dest.set(
                state.getFloat(slot), state.getFloat(slot + 1), state.getFloat(slot + 2), state.getFloat(slot + 3));
    }
}
