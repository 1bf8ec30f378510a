package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.Box;
import dev.brume.Light;
import dev.brume.Material;
import dev.brume.Rect;
import dev.brume.VertexElement;
import dev.brume.Viewport;
import dev.brume.tools.trace.Value;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Turns recorded structures and arrays into Brume's. Members are taken in the order in which they lie in memory. */
final class Structures {
    private static final int MATRIX_FLOATS = 16;
    private static final int PALETTE_ENTRIES = 256;
    private static final int END_OF_DECLARATION = 0xFF;

    private Structures() {}

    /** Hands out the numbers of a structure one by one. */
    private static final class Members {
        private final Value structure;
        private final List<Value> numbers;
        private int next;

        Members(Value structure) {
            this.structure = structure;
            this.numbers = structure.flatten(1);
        }

        boolean hasNext() {
            return next < numbers.size();
        }

        int integer() {
            return take().asInt();
        }

        float real() {
            return take().asFloat();
        }

        void into(Vector3f vector) {
            vector.set(real(), real(), real());
        }

        Vector4f into(Vector4f vector) {
            return vector.set(real(), real(), real(), real());
        }

        Rect rect() {
            return new Rect(integer(), integer(), integer(), integer());
        }

        private Value take() {
            // Past the end, asking for one more makes the value describe what it lacks.
            return (hasNext() ? numbers : structure.flatten(next + 1)).get(next++);
        }
    }

    static Rect rect(Value value) {
        return new Members(value).rect();
    }

    static @Nullable Rect rectOrNull(Value value) {
        return value.isNull() ? null : rect(value);
    }

    static List<Rect> rects(Value value) {
        return value.items().stream().map(Structures::rect).toList();
    }

    static @Nullable Box boxOrNull(Value value) {
        if (value.isNull()) {
            return null;
        }
        Members box = new Members(value);
        return new Box(box.integer(), box.integer(), box.integer(), box.integer(), box.integer(), box.integer());
    }

    static Viewport viewport(Value value) {
        Members port = new Members(value);
        return new Viewport(port.integer(), port.integer(), port.integer(), port.integer(), port.real(), port.real());
    }

    static Matrix4f matrix(Value value) {
        return new Matrix4f().set(floats(value.flatten(MATRIX_FLOATS)));
    }

    static Vector4f plane(Value value) {
        return new Members(value).into(new Vector4f());
    }

    static Material material(Value value) {
        Members members = new Members(value);
        Material material = new Material();
        members.into(material.diffuse);
        members.into(material.ambient);
        members.into(material.specular);
        members.into(material.emissive);
        material.power = members.real();
        return material;
    }

    static Light light(Value value) {
        Members members = new Members(value);
        Light light = new Light();
        light.type = members.integer();
        members.into(light.diffuse);
        members.into(light.specular);
        members.into(light.ambient);
        members.into(light.position);
        members.into(light.direction);
        light.range = members.real();
        light.falloff = members.real();
        light.attenuation0 = members.real();
        light.attenuation1 = members.real();
        light.attenuation2 = members.real();
        light.theta = members.real();
        light.phi = members.real();
        return light;
    }

    static VertexElement[] declaration(Value value) {
        List<VertexElement> elements = new ArrayList<>();
        for (Members m = new Members(value); m.hasNext(); ) {
            int stream = m.integer();
            if (stream == END_OF_DECLARATION) {
                break;
            }
            elements.add(new VertexElement(stream, m.integer(), m.integer(), m.integer(), m.integer(), m.integer()));
        }
        return elements.toArray(VertexElement[]::new);
    }

    /** Returns a palette as ARGB, with alpha from {@code peFlags}. */
    static int[] palette(Value value) {
        Members members = new Members(value);
        int[] colors = new int[PALETTE_ENTRIES];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = D3DCOLOR_RGBA(members.integer(), members.integer(), members.integer(), members.integer());
        }
        return colors;
    }

    static byte[] bytes(Value value) {
        ByteBuffer blob = value.asBytes();
        byte[] bytes = new byte[blob.remaining()];
        blob.get(bytes);
        return bytes;
    }

    static float[] floats(List<Value> values) {
        float[] floats = new float[values.size()];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = values.get(i).asFloat();
        }
        return floats;
    }

    static int[] integers(List<Value> values) {
        return values.stream().mapToInt(Value::asInt).toArray();
    }

    static boolean[] flags(List<Value> values) {
        boolean[] flags = new boolean[values.size()];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = values.get(i).asInt() != 0;
        }
        return flags;
    }
}
