package dev.brume.internal.geometry.merge;

import static dev.brume.D3D9.*;

import dev.brume.internal.format.Bytes;
import dev.brume.internal.geometry.Geometry;
import dev.brume.internal.geometry.Source;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.rules.Resolver;
import dev.brume.internal.rules.VertexInput;
import java.util.Objects;

/** Finds where on the screen a small draw may land. */
final class BoundsMeter {
    final Bounds bounds = new Bounds();

    private final Resolver resolver;
    private final VertexInput input;

    BoundsMeter(Resolver resolver) {
        this.resolver = resolver;
        input = resolver.input;
    }

    void measure(Geometry geometry) {

        Source source = geometry.streams[input.firstStream()];
        int first = (int) source.at(geometry.lowestVertex()) + input.positionOffset;
        int count = (int) (geometry.highestVertex() - geometry.lowestVertex()) + 1;
        boolean inFront =
                input.pretransformed ? measureScreen(source, first, count) : measureModel(source, first, count);
        PipelineKey key = resolver.key();
        bounds.unknown = !inFront || !bounds.isFinite() || key.has(KeyField.POINTS);
        bounds.lines = geometry.type < D3DPT_TRIANGLELIST || key.has(KeyField.FILL_MODE);
    }

    /** Returns whether all vertices are before the eye; the triangle of one that is not lies outside its corners. */
    private boolean measureModel(Source source, int first, int count) {
        float[] m = resolver.transforms.worldView;
        float[] p = resolver.transforms.projection;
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
        float[] s = resolver.transforms.screenToClip;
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
