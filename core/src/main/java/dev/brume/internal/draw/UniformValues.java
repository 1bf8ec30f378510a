package dev.brume.internal.draw;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.TextureResource;
import dev.brume.internal.state.Slots;
import dev.brume.internal.state.StateStore;
import org.joml.Matrix4f;
import org.joml.Vector4f;

/** Fills the uniform blocks of the view, the pixel stage and the shaders' constants from the stored state. */
final class UniformValues {
    private static final int ALPHA_BITS = 0xFF;

    private final StateStore state;
    private final UniformWriter out;
    private final float maxPointSize;
    private final Matrix4f toEye = new Matrix4f();
    private final float[] floats = new float[Slots.MATRIX];
    private final Vector4f plane = new Vector4f();

    UniformValues(Context context, UniformWriter out) {
        state = context.state;
        this.out = out;
        maxPointSize = context.formats.info().limits().pointSize();
    }

    void writeView(VertexInput input) {
        out.begin(UniformBlock.VIEW);
        out.slots(Uniform.PROJECTION, 0, Slots.PROJECTION, Slots.MATRIX);
        out.slots(Uniform.TEXTURE_MATRIX, 0, Slots.TEXTURE_MATRICES, PipelineKey.STAGES * Slots.MATRIX);
        float width = state.get(Slots.VIEWPORT + 2);
        float height = state.get(Slots.VIEWPORT + 3);
        out.vector(
                Uniform.SCREEN_TO_CLIP,
                0,
                2 / width,
                -2 / height,
                -1 - 2 * state.get(Slots.VIEWPORT) / width,
                1 + 2 * state.get(Slots.VIEWPORT + 1) / height);
        out.vector(Uniform.PIXEL_SHIFT, 0, 1 / width, 1 / height, state.getFloat(D3DRS_TWEENFACTOR), 0);
        float near = RasterRules.minDepth(state, input.pretransformed);
        float range = RasterRules.maxDepth(state, input.pretransformed) - near;
        float bias = Float.isFinite(state.getFloat(D3DRS_DEPTHBIAS)) ? state.getFloat(D3DRS_DEPTHBIAS) : 0;
        out.vector(Uniform.DEPTH_RANGE, 0, near + bias, range, range == 0 ? 0 : bias / range, 0);
        out.vector(
                Uniform.POINT_SIZE,
                0,
                state.getFloat(D3DRS_POINTSIZE),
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

    void writePixel() {
        out.begin(UniformBlock.PIXEL);
        out.color(Uniform.FOG_COLOR, 0, state.render(D3DRS_FOGCOLOR), state.render(D3DRS_ALPHAREF) & ALPHA_BITS);
        out.color(Uniform.TEXTURE_FACTOR, 0, state.render(D3DRS_TEXTUREFACTOR));
        for (int stage = 0; stage < PipelineKey.STAGES; stage++) {
            out.color(Uniform.STAGE_CONSTANT, stage, state.stage(stage, D3DTSS_CONSTANT));
            out.slots(Uniform.BUMP_MATRIX, stage, Slots.stage(stage, D3DTSS_BUMPENVMAT00), Slots.VECTOR);
            out.slots(Uniform.BUMP_LUMINANCE, stage, Slots.stage(stage, D3DTSS_BUMPENVLSCALE), 2);
        }
        for (int sampler = 0; sampler < PipelineKey.SAMPLERS; sampler++) {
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

    void writeConstants(ShaderCode shader) {
        boolean pixel = shader.isPixelShader();
        Slots.Constants constants = pixel ? Slots.PIXEL_CONSTANTS : Slots.VERTEX_CONSTANTS;
        Uniform floatRegisters = pixel ? Uniform.PIXEL_FLOATS : Uniform.VERTEX_FLOATS;
        int count = Math.min(shader.usage().floatConstants(), constants.floatCount());
        out.begin(floatRegisters.block(), floatRegisters.offset(count));
        int bools = 0;
        for (int i = 0; i < Slots.Constants.COUNT; i++) {
            bools |= state.get(constants.bools() + i) << i;
        }
        out.word(pixel ? Uniform.PIXEL_BOOLS : Uniform.VERTEX_BOOLS, 0, 0, bools);
        out.slots(
                pixel ? Uniform.PIXEL_INTS : Uniform.VERTEX_INTS,
                0,
                constants.ints(),
                Slots.Constants.COUNT * Slots.VECTOR);
        out.slots(floatRegisters, 0, constants.floats(), count * Slots.VECTOR);
        out.commit();
    }
}
