package dev.brume;

/** A {@code D3DCAPS9}: what a device can do. Each caller gets a copy of its own. */
public final class Caps {
    /** {@code D3DCAPS2} bits. */
    public int caps2;
    /** {@code D3DCAPS3} bits. */
    public int caps3;
    /** {@code D3DPRESENT_INTERVAL} bits. */
    public int presentationIntervals;
    /** {@code D3DDEVCAPS} bits. */
    public int devCaps;
    /** {@code D3DDEVCAPS2} bits. */
    public int devCaps2;
    /** {@code D3DPMISCCAPS} bits. */
    public int primitiveMiscCaps;
    /** {@code D3DPRASTERCAPS} bits. */
    public int rasterCaps;
    /** {@code D3DPCMPCAPS} bits. */
    public int zCmpCaps;
    /** {@code D3DPCMPCAPS} bits. */
    public int alphaCmpCaps;
    /** {@code D3DPBLENDCAPS} bits. */
    public int srcBlendCaps;
    /** {@code D3DPBLENDCAPS} bits. */
    public int destBlendCaps;
    /** {@code D3DPSHADECAPS} bits. */
    public int shadeCaps;
    /** {@code D3DPTEXTURECAPS} bits. */
    public int textureCaps;
    /** {@code D3DPTFILTERCAPS} bits. */
    public int textureFilterCaps;
    /** {@code D3DPTFILTERCAPS} bits. */
    public int cubeTextureFilterCaps;
    /** {@code D3DPTFILTERCAPS} bits. */
    public int volumeTextureFilterCaps;
    /** {@code D3DPTFILTERCAPS} bits. */
    public int vertexTextureFilterCaps;
    /** {@code D3DPTFILTERCAPS} bits. */
    public int stretchRectFilterCaps;
    /** {@code D3DPTADDRESSCAPS} bits. */
    public int textureAddressCaps;
    /** {@code D3DPTADDRESSCAPS} bits. */
    public int volumeTextureAddressCaps;
    /** {@code D3DLINECAPS} bits. */
    public int lineCaps;
    /** {@code D3DSTENCILCAPS} bits. */
    public int stencilCaps;
    /** {@code D3DFVFCAPS} bits. */
    public int fvfCaps;
    /** {@code D3DTEXOPCAPS} bits. */
    public int textureOpCaps;
    /** {@code D3DVTXPCAPS} bits. */
    public int vertexProcessingCaps;
    /** {@code D3DDTCAPS} bits. */
    public int declTypes;
    /** {@code D3DVS20CAPS} bits. */
    public int vs20Caps;
    /** {@code D3DPS20CAPS} bits. */
    public int ps20Caps;
    /** The widest texture. */
    public int maxTextureWidth;
    /** The highest texture. */
    public int maxTextureHeight;
    /** The longest side of a volume texture. */
    public int maxVolumeExtent;
    /** How often a texture can repeat. */
    public int maxTextureRepeat;
    /** The largest ratio of a texture's sides. */
    public int maxTextureAspectRatio;
    /** The largest {@code D3DSAMP_MAXANISOTROPY} that has an effect. */
    public int maxAnisotropy;
    /** The largest w of a vertex. */
    public float maxVertexW;
    /** The number of texture stages. */
    public int maxTextureBlendStages;
    /** The number of textures that the stages can read at once. */
    public int maxSimultaneousTextures;
    /** The number of lights that shine at once. */
    public int maxActiveLights;
    /** The number of clip planes. */
    public int maxUserClipPlanes;
    /** The number of matrices that one vertex can blend. */
    public int maxVertexBlendMatrices;
    /** The highest matrix of indexed blending. */
    public int maxVertexBlendMatrixIndex;
    /** The widest point, in pixels. */
    public float maxPointSize;
    /** The most primitives in one draw. */
    public int maxPrimitiveCount;
    /** The highest index. */
    public int maxVertexIndex;
    /** The number of vertex streams. */
    public int maxStreams;
    /** The longest stride, in bytes. */
    public int maxStreamStride;
    /** The number of render targets. */
    public int numSimultaneousRTs;
    /** The highest vertex shader version, as {@link D3D9#D3DVS_VERSION} packs it. */
    public int vertexShaderVersion;
    /** The number of float constants of a vertex shader. */
    public int maxVertexShaderConst;
    /** The highest pixel shader version, as {@link D3D9#D3DPS_VERSION} packs it. */
    public int pixelShaderVersion;
    /** The largest value of ps_1_x arithmetic. */
    public float pixelShader1xMaxValue;
    /** The temporary registers of vs_2_x. */
    public int vs20NumTemps;
    /** The nesting of dynamic flow control in vs_2_x. */
    public int vs20DynamicFlowControlDepth;
    /** The nesting of static flow control in vs_2_x. */
    public int vs20StaticFlowControlDepth;
    /** The temporary registers of ps_2_x. */
    public int ps20NumTemps;
    /** The nesting of dynamic flow control in ps_2_x. */
    public int ps20DynamicFlowControlDepth;
    /** The nesting of static flow control in ps_2_x. */
    public int ps20StaticFlowControlDepth;
    /** The instruction slots of ps_2_x. */
    public int ps20NumInstructionSlots;
    /** The instructions that a vertex shader may run. */
    public int maxVShaderInstructionsExecuted;
    /** The instructions that a pixel shader may run. */
    public int maxPShaderInstructionsExecuted;
    /** The instruction slots of vs_3_0. */
    public int maxVertexShader30InstructionSlots;
    /** The instruction slots of ps_3_0. */
    public int maxPixelShader30InstructionSlots;

    /** Creates caps that are all zero. */
    public Caps() {}
}
