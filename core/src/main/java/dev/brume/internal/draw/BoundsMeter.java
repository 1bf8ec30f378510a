package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.Bytes;
import dev.brume.internal.state.Slots;
import java.util.Objects;

/** Finds where on the screen a small draw may land. */
final class BoundsMeter {
    final Bounds bounds = new Bounds();

    private final Resolver resolver;
    private final VertexInput input;
    private final UniformData view;
    private final float[] projection = new float[Slots.MATRIX];
    private final float[] screenToClip = new float[Slots.VECTOR];
    private long viewVersion = -1;

    BoundsMeter(Resolver resolver) {
        this.resolver = resolver;
        input = resolver.input;
        view = resolver.call.uniforms[UniformBlock.VIEW.ordinal()];
    }

    void measure(Geometry geometry) {
        // The matrices come from the uniforms, which is also where the shader gets them.
        if (view.version != viewVersion) {
            viewVersion = view.version;
            read(Uniform.PROJECTION, projection);
            read(Uniform.SCREEN_TO_CLIP, screenToClip);
        }
        Source source = geometry.streams[input.firstStream()];
        int first = (int) source.at(geometry.lowestVertex()) + input.positionOffset;
        int count = (int) (geometry.highestVertex() - geometry.lowestVertex()) + 1;
        boolean inFront =
                input.pretransformed ? measureScreen(source, first, count) : measureModel(source, first, count);
        PipelineKey key = resolver.key;
        bounds.unknown = !inFront || !bounds.isFinite() || key.has(KeyField.POINTS);
        bounds.lines = geometry.type < D3DPT_TRIANGLELIST || key.has(KeyField.FILL_MODE);
    }

    private void read(Uniform member, float[] dest) {
        for (int i = 0; i < dest.length; i++) {
            dest[i] = Float.intBitsToFloat(view.words[member.offset(0) + i]);
        }
    }

    /** Returns whether all vertices are before the eye; the triangle of one that is not lies outside its corners. */
    private boolean measureModel(Source source, int first, int count) {
        float[] m = resolver.transforms.worldView;
        float[] p = projection;
        boolean inFront = true;
        bounds.clear();
        for (int vertex = 0, at = first; vertex < count; vertex++, at += source.stride) {
            float modelX = Bytes.getFloat(source.bytes, at);
            float modelY = Bytes.getFloat(source.bytes, at + 4);
            float modelZ = Bytes.getFloat(source.bytes, at + 8);
            float x = m[0] * modelX + m[4] * modelY + m[8] * modelZ + m[12];
            float y = m[1] * modelX + m[5] * modelY + m[9] * modelZ + m[13];
            float z = m[2] * modelX + m[6] * modelY + m[10] * modelZ + m[14];
            float rhw = 1 / (p[3] * x + p[7] * y + p[11] * z + p[15]);
            inFront &= rhw > 0;
            bounds.add((p[0] * x + p[4] * y + p[8] * z + p[12]) * rhw, (p[1] * x + p[5] * y + p[9] * z + p[13]) * rhw);
        }
        return inFront;
    }

    private boolean measureScreen(Source source, int first, int count) {
        float[] s = screenToClip;
        boolean hasRhw =
                Objects.requireNonNull(input.elements[Attribute.POSITION]).type() == D3DDECLTYPE_FLOAT4;
        boolean inFront = true;
        bounds.clear();
        for (int vertex = 0, at = first; vertex < count; vertex++, at += source.stride) {
            float rhw = hasRhw ? Bytes.getFloat(source.bytes, at + 12) : 1;
            inFront &= rhw >= 0 && rhw <= Float.MAX_VALUE;
            bounds.add(
                    Bytes.getFloat(source.bytes, at) * s[0] + s[2], Bytes.getFloat(source.bytes, at + 4) * s[1] + s[3]);
        }
        return inFront;
    }
}
