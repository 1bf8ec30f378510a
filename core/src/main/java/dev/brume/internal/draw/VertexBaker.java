package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.VertexElement;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.Bytes;
import dev.brume.internal.state.Slots;
import java.util.Objects;

/**
 * Folds a small draw's own constants into its vertices, so that it can share a draw call with others: the position and
 * normal go to eye space, and the fog values are appended.
 */
final class VertexBaker {
    /** The most vertices in a draw that is worth merging. Beyond this, baking costs more than a draw call. */
    static final int MAX_VERTICES = 64;
    /** The most indices in such a draw. */
    static final int MAX_INDICES = 6 * MAX_VERTICES;

    final Bounds bounds = new Bounds();
    byte[] baked = new byte[0];
    int vertexCount;
    int stride;

    private final Resolver resolver;
    /** To normalised coordinates, from eye space or from the screen. */
    private final float[] projection = new float[Slots.MATRIX];

    private long viewVersion = -1;

    VertexBaker(Resolver resolver) {
        this.resolver = resolver;
    }

    void bake(Geometry geometry) {
        VertexInput input = resolver.input;
        Source source = geometry.streams[input.firstStream()];
        int size = input.extents[input.firstStream()];
        vertexCount = (int) (geometry.highestVertex() - geometry.lowestVertex()) + 1;
        stride = size + VertexInput.FOG_BYTES;
        baked = Bytes.atLeast(baked, vertexCount * stride);
        int from = (int) source.at(geometry.lowestVertex());
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            System.arraycopy(source.bytes, from + vertex * source.stride, baked, vertex * stride, size);
            Bytes.putFloat(baked, vertex * stride + size, resolver.fog.first);
            Bytes.putFloat(baked, vertex * stride + size + Float.BYTES, resolver.fog.second);
        }
        int position = input.offset(Attribute.POSITION);
        if (!input.pretransformed) {
            transform(position, resolver.transforms.worldView);
            if (input.has(Attribute.NORMAL)) {
                transform(input.offset(Attribute.NORMAL), resolver.transforms.normal);
            }
        }
        updateProjection(input.pretransformed);
        measure(position);
        if (input.pretransformed) {
            checkReciprocals(position, Objects.requireNonNull(input.elements[Attribute.POSITION]));
        }
    }

    /** The operations and their order are those of transformPoint() in the shader, so both give the same bits. */
    private void transform(int offset, float[] m) {
        byte[] bytes = baked;
        for (int at = offset, end = vertexCount * stride; at < end; at += stride) {
            float x = Bytes.getFloat(bytes, at);
            float y = Bytes.getFloat(bytes, at + 4);
            float z = Bytes.getFloat(bytes, at + 8);
            Bytes.putFloat(bytes, at, m[0] * x + m[4] * y + m[8] * z + m[12]);
            Bytes.putFloat(bytes, at + 4, m[1] * x + m[5] * y + m[9] * z + m[13]);
            Bytes.putFloat(bytes, at + 8, m[2] * x + m[6] * y + m[10] * z + m[14]);
        }
    }

    /** Takes the matrix from the uniforms, which is also where the shader gets it. */
    private void updateProjection(boolean pretransformed) {
        UniformData view = resolver.call.uniforms[UniformBlock.VIEW.ordinal()];
        long version = view.version * 2 + (pretransformed ? 1 : 0);
        if (version == viewVersion) {
            return;
        }
        viewVersion = version;
        for (int i = 0; i < Slots.MATRIX; i++) {
            projection[i] = pretransformed ? 0 : Float.intBitsToFloat(view.words[Uniform.PROJECTION.offset(0) + i]);
        }
        if (pretransformed) {
            int at = Uniform.SCREEN_TO_CLIP.offset(0);
            projection[0] = Float.intBitsToFloat(view.words[at]);
            projection[5] = Float.intBitsToFloat(view.words[at + 1]);
            projection[12] = Float.intBitsToFloat(view.words[at + 2]);
            projection[13] = Float.intBitsToFloat(view.words[at + 3]);
            projection[15] = 1;
        }
    }

    private void measure(int offset) {
        float[] m = projection;
        float left = Float.POSITIVE_INFINITY;
        float right = Float.NEGATIVE_INFINITY;
        float low = left;
        float high = right;
        boolean known = !resolver.key.has(KeyField.POINTS);
        for (int at = offset, end = vertexCount * stride; at < end; at += stride) {
            float x = Bytes.getFloat(baked, at);
            float y = Bytes.getFloat(baked, at + 4);
            float z = Bytes.getFloat(baked, at + 8);
            float scale = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15]);
            float across = (m[0] * x + m[4] * y + m[8] * z + m[12]) * scale;
            float up = (m[1] * x + m[5] * y + m[9] * z + m[13]) * scale;
            known &= scale > 0 && Float.isFinite(across + up);
            left = across < left ? across : left;
            right = across > right ? across : right;
            low = up < low ? up : low;
            high = up > high ? up : high;
        }
        bounds.left = left;
        bounds.right = right;
        bounds.low = low;
        bounds.high = high;
        bounds.unknown = !known;
        bounds.lines = resolver.key.get(KeyField.TOPOLOGY) == D3DPT_LINELIST || resolver.key.has(KeyField.FILL_MODE);
    }

    /** A negative rhw puts a vertex behind the eye, and its triangle then lies outside its corners. */
    private void checkReciprocals(int offset, VertexElement position) {
        for (int at = offset; position.type() == D3DDECLTYPE_FLOAT4 && at < vertexCount * stride; at += stride) {
            float rhw = Bytes.getFloat(baked, at + 12);
            bounds.unknown |= rhw < 0 || !Float.isFinite(rhw);
        }
    }
}
