package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Caps;
import dev.brume.VertexProcessing;
import dev.brume.internal.Names;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.geometry.Primitives;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.state.Slots;

/** Fills the {@link Caps}: what Brume does on every GPU, and what depends on this one. */
final class CapsTable {
    private static final int TEXTURE_REPEAT = 8192;
    private static final float LARGEST_W = 1e10f;
    private static final int TEMPS = 32;
    private static final int DYNAMIC_NESTING = 24;
    private static final int STATIC_NESTING = 4;
    private static final int PS_2_SLOTS = 512;
    private static final int SHADER_3_SLOTS = 32768;
    private static final int INSTRUCTIONS_EXECUTED = 65535;
    private static final float PS_1_RANGE = Float.MAX_VALUE;

    private CapsTable() {}

    static Caps of(GpuInfo info, VertexProcessing processing) {
        Caps caps = of(info);
        if (processing == VertexProcessing.SOFTWARE) {
            caps.maxVertexShaderConst = Slots.VERTEX_CONSTANTS.floatCount();
        }
        return caps;
    }

    static Caps of(GpuInfo info) {
        Caps caps = new Caps();
        fillDevice(caps, info);
        fillRaster(caps, info);
        fillTextures(caps, info);
        fillVertices(caps, info);
        fillShaders(caps);
        return caps;
    }

    /** Returns the number of render targets. Without separate masks, one that a shader leaves alone cannot be kept. */
    static int renderTargets(GpuInfo info) {
        return info.has(GpuInfo.Feature.INDEPENDENT_WRITE_MASKS) ? PipelineKey.TARGETS : 1;
    }

    /** Returns all the bits that begin with {@code prefix}. */
    private static int all(String prefix) {
        return Names.all(prefix).keySet().stream().reduce(0, (a, b) -> a | b);
    }

    private static void fillDevice(Caps caps, GpuInfo info) {
        caps.caps2 = D3DCAPS2_DYNAMICTEXTURES | D3DCAPS2_CANAUTOGENMIPMAP | D3DCAPS2_FULLSCREENGAMMA;
        caps.caps3 = D3DCAPS3_ALPHA_FULLSCREEN_FLIP_OR_DISCARD | D3DCAPS3_COPY_TO_VIDMEM | D3DCAPS3_COPY_TO_SYSTEMMEM;
        caps.presentationIntervals = D3DPRESENT_INTERVAL_ONE | D3DPRESENT_INTERVAL_IMMEDIATE;
        caps.devCaps = D3DDEVCAPS_EXECUTESYSTEMMEMORY
                | D3DDEVCAPS_EXECUTEVIDEOMEMORY
                | D3DDEVCAPS_TLVERTEXSYSTEMMEMORY
                | D3DDEVCAPS_TLVERTEXVIDEOMEMORY
                | D3DDEVCAPS_TEXTURESYSTEMMEMORY
                | D3DDEVCAPS_TEXTUREVIDEOMEMORY
                | D3DDEVCAPS_DRAWPRIMTLVERTEX
                | D3DDEVCAPS_CANRENDERAFTERFLIP
                | D3DDEVCAPS_DRAWPRIMITIVES2
                | D3DDEVCAPS_DRAWPRIMITIVES2EX
                | D3DDEVCAPS_HWTRANSFORMANDLIGHT
                | D3DDEVCAPS_HWRASTERIZATION;
        caps.devCaps2 = D3DDEVCAPS2_STREAMOFFSET
                | D3DDEVCAPS2_CAN_STRETCHRECT_FROM_TEXTURES
                | D3DDEVCAPS2_VERTEXELEMENTSCANSHARESTREAMOFFSET;
        caps.numSimultaneousRTs = renderTargets(info);
        caps.primitiveMiscCaps = D3DPMISCCAPS_MASKZ
                | D3DPMISCCAPS_CULLNONE
                | D3DPMISCCAPS_CULLCW
                | D3DPMISCCAPS_CULLCCW
                | D3DPMISCCAPS_COLORWRITEENABLE
                | D3DPMISCCAPS_CLIPTLVERTS
                | D3DPMISCCAPS_TSSARGTEMP
                | D3DPMISCCAPS_BLENDOP
                | D3DPMISCCAPS_PERSTAGECONSTANT
                | D3DPMISCCAPS_FOGANDSPECULARALPHA
                | D3DPMISCCAPS_SEPARATEALPHABLEND
                | D3DPMISCCAPS_POSTBLENDSRGBCONVERT;
        if (caps.numSimultaneousRTs > 1) {
            caps.primitiveMiscCaps |= D3DPMISCCAPS_INDEPENDENTWRITEMASKS
                    | D3DPMISCCAPS_MRTINDEPENDENTBITDEPTHS
                    | D3DPMISCCAPS_MRTPOSTPIXELSHADERBLENDING;
        }
    }

    private static void fillRaster(Caps caps, GpuInfo info) {
        caps.rasterCaps = D3DPRASTERCAPS_ZTEST
                | D3DPRASTERCAPS_FOGVERTEX
                | D3DPRASTERCAPS_FOGTABLE
                | D3DPRASTERCAPS_FOGRANGE
                | D3DPRASTERCAPS_WFOG
                | D3DPRASTERCAPS_ZFOG
                | D3DPRASTERCAPS_COLORPERSPECTIVE
                | D3DPRASTERCAPS_SCISSORTEST
                | D3DPRASTERCAPS_SLOPESCALEDEPTHBIAS
                | D3DPRASTERCAPS_DEPTHBIAS
                | (info.has(GpuInfo.Feature.STANDARD_SAMPLES) ? D3DPRASTERCAPS_MULTISAMPLE_TOGGLE : 0)
                | (info.has(GpuInfo.Feature.LOD_BIAS) ? D3DPRASTERCAPS_MIPMAPLODBIAS : 0)
                | (info.limits().anisotropy() > 1 ? D3DPRASTERCAPS_ANISOTROPY : 0);
        caps.zCmpCaps = all("D3DPCMPCAPS_");
        caps.alphaCmpCaps = caps.zCmpCaps;
        caps.srcBlendCaps = all("D3DPBLENDCAPS_") & ~(D3DPBLENDCAPS_SRCCOLOR2 | D3DPBLENDCAPS_INVSRCCOLOR2);
        caps.destBlendCaps = caps.srcBlendCaps & ~(D3DPBLENDCAPS_BOTHSRCALPHA | D3DPBLENDCAPS_BOTHINVSRCALPHA);
        caps.shadeCaps = all("D3DPSHADECAPS_");
        caps.lineCaps = all("D3DLINECAPS_") & ~D3DLINECAPS_ANTIALIAS;
        caps.stencilCaps = all("D3DSTENCILCAPS_");
        caps.maxPointSize = info.limits().pointSize();
    }

    private static void fillTextures(Caps caps, GpuInfo info) {
        caps.textureCaps = D3DPTEXTURECAPS_PERSPECTIVE
                | D3DPTEXTURECAPS_ALPHA
                | D3DPTEXTURECAPS_ALPHAPALETTE
                | D3DPTEXTURECAPS_PROJECTED
                | D3DPTEXTURECAPS_CUBEMAP
                | D3DPTEXTURECAPS_VOLUMEMAP
                | D3DPTEXTURECAPS_MIPMAP
                | D3DPTEXTURECAPS_MIPVOLUMEMAP
                | D3DPTEXTURECAPS_MIPCUBEMAP
                | D3DPTEXTURECAPS_TEXREPEATNOTSCALEDBYSIZE;
        caps.stretchRectFilterCaps = D3DPTFILTERCAPS_MINFPOINT
                | D3DPTFILTERCAPS_MINFLINEAR
                | D3DPTFILTERCAPS_MAGFPOINT
                | D3DPTFILTERCAPS_MAGFLINEAR;
        caps.vertexTextureFilterCaps =
                caps.stretchRectFilterCaps | D3DPTFILTERCAPS_MIPFPOINT | D3DPTFILTERCAPS_MIPFLINEAR;
        caps.textureFilterCaps =
                caps.vertexTextureFilterCaps | (info.limits().anisotropy() > 1 ? D3DPTFILTERCAPS_MINFANISOTROPIC : 0);
        caps.cubeTextureFilterCaps = caps.textureFilterCaps;
        caps.volumeTextureFilterCaps = caps.textureFilterCaps;
        caps.textureAddressCaps = all("D3DPTADDRESSCAPS_");
        caps.volumeTextureAddressCaps = caps.textureAddressCaps;
        caps.maxTextureWidth = info.limits().imageSize();
        caps.maxTextureHeight = info.limits().imageSize();
        caps.maxTextureAspectRatio = info.limits().imageSize();
        caps.maxVolumeExtent = info.limits().volumeSize();
        caps.maxTextureRepeat = TEXTURE_REPEAT;
        caps.maxAnisotropy = info.limits().anisotropy();
        caps.textureOpCaps = all("D3DTEXOPCAPS_");
        caps.maxTextureBlendStages = PipelineKey.STAGES;
        caps.maxSimultaneousTextures = PipelineKey.STAGES;
    }

    private static void fillVertices(Caps caps, GpuInfo info) {
        caps.fvfCaps = PipelineKey.STAGES | D3DFVFCAPS_PSIZE;
        caps.vertexProcessingCaps = all("D3DVTXPCAPS_");
        caps.declTypes = all("D3DDTCAPS_");
        caps.maxVertexW = LARGEST_W;
        caps.maxActiveLights = PipelineKey.LIGHTS;
        caps.maxUserClipPlanes = info.has(GpuInfo.Feature.CLIP_PLANES) ? PipelineKey.CLIP_PLANES : 0;
        caps.maxVertexBlendMatrices = KeyField.BLEND_MATRICES.max();
        caps.maxVertexBlendMatrixIndex = Slots.WORLDS - 1;
        caps.maxPrimitiveCount = Primitives.MOST;
        caps.maxVertexIndex = info.limits().index();
        caps.maxStreams = PipelineKey.STREAMS;
        caps.maxStreamStride = KeyField.STREAM_STRIDE.max();
    }

    private static void fillShaders(Caps caps) {
        caps.vertexShaderVersion = D3DVS_VERSION(3, 0);
        caps.pixelShaderVersion = D3DPS_VERSION(3, 0);
        caps.maxVertexShaderConst = Uniform.VERTEX_FLOATS.count();
        caps.pixelShader1xMaxValue = PS_1_RANGE;
        caps.vs20Caps = all("D3DVS20CAPS_");
        caps.ps20Caps = all("D3DPS20CAPS_");
        caps.vs20NumTemps = TEMPS;
        caps.ps20NumTemps = TEMPS;
        caps.vs20DynamicFlowControlDepth = DYNAMIC_NESTING;
        caps.ps20DynamicFlowControlDepth = DYNAMIC_NESTING;
        caps.vs20StaticFlowControlDepth = STATIC_NESTING;
        caps.ps20StaticFlowControlDepth = STATIC_NESTING;
        caps.ps20NumInstructionSlots = PS_2_SLOTS;
        caps.maxVertexShader30InstructionSlots = SHADER_3_SLOTS;
        caps.maxPixelShader30InstructionSlots = SHADER_3_SLOTS;
        caps.maxVShaderInstructionsExecuted = INSTRUCTIONS_EXECUTED;
        caps.maxPShaderInstructionsExecuted = INSTRUCTIONS_EXECUTED;
    }
}
