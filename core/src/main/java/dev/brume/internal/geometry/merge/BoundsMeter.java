package dev.brume.internal.geometry.merge;

import static dev.brume.D3D9.*;

import dev.brume.internal.format.Bytes;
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

    void measure(SmallDraw draw, int type) {
        boolean inFront = input.pretransformed ? measureScreen(draw) : measureEye(draw);
        PipelineKey key = resolver.key();
        bounds.unknown = !inFront || !bounds.isFinite() || key.has(KeyField.POINTS);
        bounds.lines = type < D3DPT_TRIANGLELIST || key.has(KeyField.FILL_MODE);
    }

    /** Returns whether all vertices are before the eye; the triangle of one that is not lies outside its corners. */
    private boolean measureEye(SmallDraw draw) {
        float[] p = resolver.transforms.projection;
        boolean inFront = true;
        bounds.clear();
        for (int at = 0; at < 3 * draw.count; at += 3) {
            float z = draw.eye[at + 2];
            float y = draw.eye[at + 1];
            float x = draw.eye[at];
            float rhw = 1 / (p[3] * x + p[7] * y + p[11] * z + p[15]);
            inFront &= rhw > 0;
            bounds.add((p[0] * x + p[4] * y + p[8] * z + p[12]) * rhw, (p[1] * x + p[5] * y + p[9] * z + p[13]) * rhw);
        }
        return inFront;
    }

    private boolean measureScreen(SmallDraw draw) {
        float[] s = resolver.transforms.screenToClip;
        boolean hasRhw =
                Objects.requireNonNull(input.elements[Attribute.POSITION]).type() == D3DDECLTYPE_FLOAT4;
        boolean inFront = true;
        bounds.clear();
        for (int vertex = 0, at = draw.start + input.positionOffset; vertex < draw.count; vertex++, at += draw.stride) {
            float rhw = hasRhw ? Bytes.getFloat(draw.bytes, at + 12) : 1;
            inFront &= rhw >= 0 && rhw <= Float.MAX_VALUE;
            bounds.add(Bytes.getFloat(draw.bytes, at) * s[0] + s[2], Bytes.getFloat(draw.bytes, at + 4) * s[1] + s[3]);
        }
        return inFront;
    }
}
