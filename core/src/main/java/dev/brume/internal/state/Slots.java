package dev.brume.internal.state;

import static dev.brume.D3D9.*;

import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.UniformBlock;

/**
 * Where each piece of state lies in a {@link StateStore}. One flat layout lets a state block be a list of slots. Values
 * are 32-bit words; bindings, which hold references, are numbered apart.
 */
public final class Slots {
    /** The render state numbers that Direct3D accepts, whether or not they mean anything. */
    public static final int RENDER_STATES = 256;
    /** The stage state numbers. */
    public static final int STAGE_STATES = D3DTSS_CONSTANT + 1;
    /** The sampler state numbers. */
    public static final int SAMPLER_STATES = D3DSAMP_DMAPOFFSET + 1;
    /** The samplers of both stages, and last the displacement map's, which no draw reads. */
    public static final int SAMPLERS = PipelineKey.SAMPLERS + 1;
    /** The world matrices. */
    public static final int WORLDS = 256;
    /** The words of a matrix. */
    public static final int MATRIX = 16;
    /** The words of a vector. */
    public static final int VECTOR = 4;

    static final int STAGES = RENDER_STATES;
    static final int SAMPLER_VALUES = STAGES + PipelineKey.STAGES * STAGE_STATES;
    /** The slots below this are numbered states, with a {@link StateSpec}. */
    public static final int NUMBERED = SAMPLER_VALUES + SAMPLERS * SAMPLER_STATES;

    public static final int VIEW = NUMBERED;
    public static final int PROJECTION = VIEW + MATRIX;
    public static final int TEXTURE_MATRICES = PROJECTION + MATRIX;
    public static final int WORLD = TEXTURE_MATRICES + PipelineKey.STAGES * MATRIX;
    /** X, y, width, height, and the bits of the two depths. */
    public static final int VIEWPORT = WORLD + WORLDS * MATRIX;
    /** Left, top, right and bottom. */
    public static final int SCISSOR = VIEWPORT + 6;

    public static final int CLIP_PLANES = SCISSOR + VECTOR;
    /** Diffuse, ambient, specular, emissive, and the power. */
    public static final int MATERIAL = CLIP_PLANES + PipelineKey.CLIP_PLANES * VECTOR;

    public static final int MATERIAL_POWER = MATERIAL + 4 * VECTOR;
    public static final int PALETTE = MATERIAL_POWER + 1;
    public static final int STREAM_OFFSETS = PALETTE + 1;
    public static final int STREAM_STRIDES = STREAM_OFFSETS + PipelineKey.STREAMS;
    public static final int STREAM_FREQUENCIES = STREAM_STRIDES + PipelineKey.STREAMS;
    public static final int N_PATCH_MODE = STREAM_FREQUENCIES + PipelineKey.STREAMS;
    public static final Constants VERTEX_CONSTANTS = new Constants(N_PATCH_MODE + 1, UniformBlock.SOFTWARE_FLOATS);
    public static final Constants PIXEL_CONSTANTS = new Constants(VERTEX_CONSTANTS.end(), Uniform.PIXEL_FLOATS.count());
    static final int VALUES = PIXEL_CONSTANTS.end();

    /** The first binding: the texture of sampler 0. */
    public static final int TEXTURES = 0;

    public static final int STREAMS = TEXTURES + SAMPLERS;
    public static final int INDICES = STREAMS + PipelineKey.STREAMS;
    public static final int DECLARATION = INDICES + 1;
    public static final int VERTEX_SHADER = DECLARATION + 1;
    public static final int PIXEL_SHADER = VERTEX_SHADER + 1;
    /** The bindings from here on are no part of the state that a program sees; see {@link #lingering}. */
    static final int LINGERING = PIXEL_SHADER + 1;

    static final int BINDINGS = LINGERING + INDICES + 1 - STREAMS;

    /**
     * The constants of one kind of shader: booleans, then integer vectors, then float vectors.
     *
     * @param bools the slot of {@code b0}
     * @param floatCount the number of {@code c} registers
     */
    public record Constants(int bools, int floatCount) {
        /** The number of {@code b} registers, and of {@code i} registers. */
        public static final int COUNT = 16;

        public int ints() {
            return bools + COUNT;
        }

        public int floats() {
            return ints() + COUNT * VECTOR;
        }

        int end() {
            return floats() + floatCount * VECTOR;
        }
    }

    private Slots() {}

    /** Returns where the buffer of a stream, or the indices, stays for the rest of a scene in which it is set to null. */
    public static int lingering(int binding) {
        return LINGERING + binding - STREAMS;
    }

    public static int stage(int stage, int state) {
        return STAGES + stage * STAGE_STATES + state;
    }

    public static int sampler(int sampler, int state) {
        return SAMPLER_VALUES + sampler * SAMPLER_STATES + state;
    }

    /** Returns what follows a numbered state's name in a message, such as " of stage 3"; for a render state, nothing. */
    public static String ownerOf(int slot) {
        if (slot < SAMPLER_VALUES) {
            return slot < STAGES ? "" : " of stage " + (slot - STAGES) / STAGE_STATES;
        }
        int sampler = (slot - SAMPLER_VALUES) / SAMPLER_STATES;
        if (sampler < PipelineKey.PIXEL_SAMPLERS) {
            return " of sampler " + sampler;
        }
        return sampler < PipelineKey.SAMPLERS
                ? " of D3DVERTEXTEXTURESAMPLER" + (sampler - PipelineKey.PIXEL_SAMPLERS)
                : " of D3DDMAPSAMPLER";
    }

    /** Returns the index of a sampler as the API numbers it, or -1 if there is none of that number. */
    public static int samplerIndex(int sampler) {
        if (sampler >= 0 && sampler < PipelineKey.PIXEL_SAMPLERS) {
            return sampler;
        }
        if (sampler >= D3DVERTEXTEXTURESAMPLER0 && sampler <= D3DVERTEXTEXTURESAMPLER3) {
            return sampler - D3DVERTEXTEXTURESAMPLER0 + PipelineKey.PIXEL_SAMPLERS;
        }
        return sampler == D3DDMAPSAMPLER ? PipelineKey.SAMPLERS : -1;
    }

    /** Returns the first slot of a {@code D3DTS} matrix, or -1 if there is none of that number. */
    public static int transform(int state) {
        if (state >= D3DTS_WORLD && state < D3DTS_WORLD + WORLDS) {
            return WORLD + (state - D3DTS_WORLD) * MATRIX;
        }
        if (state >= D3DTS_TEXTURE0 && state <= D3DTS_TEXTURE7) {
            return TEXTURE_MATRICES + (state - D3DTS_TEXTURE0) * MATRIX;
        }
        if (state == D3DTS_VIEW || state == D3DTS_PROJECTION) {
            return state == D3DTS_VIEW ? VIEW : PROJECTION;
        }
        return -1;
    }

    /** Returns the {@link Dirty} groups of a slot that is not a numbered state. */
    static int dirtyOf(int slot) {
        if (slot >= WORLD && slot < VIEWPORT) {
            return Dirty.WORLD_VIEW | Dirty.BLEND_MATRICES;
        } else if (slot < PROJECTION) {
            return Dirty.VIEW_MATRIX | Dirty.WORLD_VIEW | Dirty.BLEND_MATRICES | Dirty.LIGHT_VALUES | Dirty.VIEW_VALUES;
        } else if (slot < WORLD) {
            return Dirty.VIEW_VALUES | Dirty.FOG;
        } else if (slot < MATERIAL) {
            return Dirty.VIEW_VALUES | Dirty.RASTER;
        } else if (slot <= PALETTE) {
            return slot == PALETTE ? Dirty.SAMPLERS : Dirty.MATERIAL;
        } else if (slot < VERTEX_CONSTANTS.bools()) {
            return 0; // Every draw reads the streams afresh.
        }
        return slot < PIXEL_CONSTANTS.bools() ? Dirty.VERTEX_CONSTANTS : Dirty.PIXEL_CONSTANTS;
    }
}
