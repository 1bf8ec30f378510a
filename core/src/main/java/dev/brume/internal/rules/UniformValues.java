package dev.brume.internal.rules;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** Fills the uniform blocks of the view, the pixel stage and the object from the stored state. */
final class UniformValues {
    private static final int ALPHA_BITS = 0xFF;

    /** In a float depth surface the rasteriser's bias is a multiple of the depth, which must therefore not be 0. */
    private static final float OFF_ZERO = 0x1p-30f;

    private final StateStore state;
    private final GpuInfo info;
    private final Transforms transforms;
    private final SampleRules samples;
    private final UniformWriter out;
    private final float maxPointSize;
    private final Matrix4f toEye = new Matrix4f();
    private final float[] floats = new float[Slots.MATRIX];
    private final Vector4f plane = new Vector4f();

    UniformValues(StateStore state, GpuInfo info, Transforms transforms, SampleRules samples, UniformWriter out) {
        this.state = state;
        this.info = info;
        this.samples = samples;
        this.transforms = transforms;
        this.out = out;
        maxPointSize = info.limits().pointSize();
    }

    void writeView(VertexInput input, int topology) {
        out.begin(UniformBlock.VIEW);
        out.slots(Uniform.PROJECTION, 0, Slots.PROJECTION, Slots.MATRIX);
        out.slots(Uniform.TEXTURE_MATRIX, 0, Slots.TEXTURE_MATRICES, PipelineKey.STAGES * Slots.MATRIX);
        float width = state.get(Slots.VIEWPORT + 2);
        float height = state.get(Slots.VIEWPORT + 3);
        transforms.updateProjection();
        float[] toClip = transforms.screenToClip;
        out.vector(Uniform.SCREEN_TO_CLIP, 0, toClip[0], toClip[1], toClip[2], toClip[3]);
        out.vector(
                Uniform.PIXEL_SHIFT,
                0,
                (1 + 2 * samples.shiftX()) / width,
                (1 + 2 * samples.shiftY()) / height,
                state.getFloat(D3DRS_TWEENFACTOR),
                0);
        float near = RasterRules.minDepth(state, input.pretransformed);
        float range = RasterRules.maxDepth(state, input.pretransformed) - near;
        float bias = RasterRules.bias(state);
        float ofVertices = RasterRules.biasesPixels(state, info, topology)
                ? (bias > 0 ? OFF_ZERO : 0)
                : range == 0 ? 0 : bias / range;
        out.vector(Uniform.DEPTH_RANGE, 0, near + bias, range, ofVertices, 0);
        out.vector(
                Uniform.POINT_SIZE,
                0,
                Float.intBitsToFloat(state.render(D3DRS_POINTSIZE)),
                pointLimit(D3DRS_POINTSIZE_MIN),
                pointLimit(D3DRS_POINTSIZE_MAX),
                height);
        out.slots(Uniform.POINT_SCALE, 0, D3DRS_POINTSCALE_A, 3);
        writeClipPlanes(input);
        out.commit();
    }

    /** Vulkan leaves a size of 0 undefined. */
    private float pointLimit(int renderState) {
        float size = state.getFloat(renderState);
        return size > 0 ? Math.min(size, maxPointSize) : Float.MIN_NORMAL;
    }

    private void writeClipPlanes(VertexInput input) {
        int planes = PrimitiveRules.clipPlanes(state, input);
        if (planes != 0 && input.shader == null) {
            state.matrix(Slots.VIEW, floats);
            toEye.set(floats).invert().transpose();
        } else {
            toEye.identity();
        }
        for (int index = 0; planes != 0; planes &= planes - 1) {
            int slot = Slots.CLIP_PLANES + Integer.numberOfTrailingZeros(planes) * Slots.VECTOR;
            toEye.transform(plane.set(
                    state.getFloat(slot),
                    state.getFloat(slot + 1),
                    state.getFloat(slot + 2),
                    state.getFloat(slot + 3)));
            out.vector(Uniform.CLIP_PLANE, index++, plane.x, plane.y, plane.z, plane.w);
        }
    }

    /** Only the samplers in {@code edgeMask} have a border or mirror once. */
    void writePixel(int edgeMask) {
        out.begin(UniformBlock.PIXEL);
        out.color(Uniform.FOG_COLOR, 0, state.render(D3DRS_FOGCOLOR), state.render(D3DRS_ALPHAREF) & ALPHA_BITS);
        out.color(Uniform.TEXTURE_FACTOR, 0, state.render(D3DRS_TEXTUREFACTOR));
        out.vector(Uniform.SAMPLE_SHIFT, 0, samples.shiftX(), samples.shiftY(), 0, 0);
        for (int stage = 0; stage < PipelineKey.STAGES; stage++) {
            out.color(Uniform.STAGE_CONSTANT, stage, state.stage(stage, D3DTSS_CONSTANT));
            out.slots(Uniform.BUMP_MATRIX, stage, Slots.stage(stage, D3DTSS_BUMPENVMAT00), Slots.VECTOR);
            out.slots(Uniform.BUMP_LUMINANCE, stage, Slots.stage(stage, D3DTSS_BUMPENVLSCALE), 2);
        }
        for (int rest = edgeMask; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            if (state.bound(Slots.TEXTURES + sampler) instanceof TextureResource texture) {
                writeEdge(sampler, texture);
            }
        }
        out.commit();
    }

    private void writeEdge(int sampler, TextureResource texture) {
        for (int axis = 0; axis < 3; axis++) {
            int mode = SamplerRules.address(state, sampler, texture.shape(), axis);
            if (mode > D3DTADDRESS_CLAMP) {
                int magnifies = state.sampler(sampler, D3DSAMP_MAGFILTER) >= D3DTEXF_LINEAR ? 1 : 0;
                int minifies = state.sampler(sampler, D3DSAMP_MINFILTER) >= D3DTEXF_LINEAR ? 2 : 0;
                out.word(Uniform.EDGE_MODE, sampler, axis, mode);
                out.word(Uniform.EDGE_MODE, sampler, 3, magnifies | minifies);
                out.color(Uniform.BORDER_COLOR, sampler, state.sampler(sampler, D3DSAMP_BORDERCOLOR));
            }
        }
    }

    /** Writes what belongs to one object. Vertices that the fixed function does not transform need no matrices. */
    void writeObject(VertexInput input, FogRules fog) {
        out.beginPart(UniformBlock.OBJECT);
        out.vector(Uniform.OBJECT_VALUES, 0, fog.first(), fog.second(), transforms.lastBlendMatrix(), 0);
        if (input.isFixedTransform()) {
            out.matrix(Uniform.WORLD_VIEW, 0, transforms.worldView);
            out.matrix(Uniform.NORMAL_MATRIX, 0, transforms.normal);
        }
        out.commitPart(0, input.isFixedTransform() ? Uniform.NORMAL_MATRIX.offset(1) : Uniform.OBJECT_VALUES.offset(1));
    }
}
