package dev.brume;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/**
 * The setters and getters of a {@link Device}. A setter only stores its value; the next draw acts on it.
 *
 * <p>Like Direct3D, these accept a state, stage, sampler or matrix whose number names nothing. That is logged once; the
 * setter has no effect, and the getter gives 0, null or the identity.
 */
public interface DeviceState {
    /**
     * Sets a {@code D3DRS} state to a DWORD: a number, a constant, a colour or the bits of a float. Like Direct3D this
     * accepts any value; one that has no meaning is logged once, with the value that it draws as.
     */
    void setRenderState(int state, int value);

    /** Sets a {@code D3DRS} state to 1 or 0. */
    void setRenderState(int state, boolean value);

    /** Sets a {@code D3DRS} state that holds a float. */
    void setRenderState(int state, float value);

    /** Returns a {@code D3DRS} state as a DWORD. */
    int getRenderState(int state);

    /** Returns a {@code D3DRS} state that holds a float. */
    float getRenderStateFloat(int state);

    /** Sets all eight fog states. */
    void setFog(Fog fog);

    /** Returns the eight fog states. */
    Fog getFog();

    /** Sets a {@code D3DTSS} state of stage 0 to 7. */
    void setTextureStageState(int stage, int state, int value);

    /** Sets a {@code D3DTSS} state that holds a float. */
    void setTextureStageState(int stage, int state, float value);

    /** Returns a {@code D3DTSS} state as a DWORD. */
    int getTextureStageState(int stage, int state);

    /** Sets a {@code D3DSAMP} state of sampler 0 to 15, or of a {@code D3DVERTEXTEXTURESAMPLER}. */
    void setSamplerState(int sampler, int state, int value);

    /** Sets the {@code D3DSAMP} state that holds a float, {@code D3DSAMP_MIPMAPLODBIAS}. */
    void setSamplerState(int sampler, int state, float value);

    /** Returns a {@code D3DSAMP} state as a DWORD. */
    int getSamplerState(int sampler, int state);

    /** Binds a texture to a sampler, or none. */
    void setTexture(int sampler, @Nullable BaseTexture texture);

    /** Returns the texture of a sampler. */
    @Nullable
    BaseTexture getTexture(int sampler);

    /** Sets a {@code D3DTS} matrix. A {@code D3DMATRIX} and a JOML matrix have the same 16 floats in memory. */
    void setTransform(int state, Matrix4fc matrix);

    /** Copies a {@code D3DTS} matrix into {@code dest}, and returns that. */
    Matrix4f getTransform(int state, Matrix4f dest);

    /** Combines a {@code D3DTS} matrix with {@code matrix}, which acts on a vertex first. No state block records this. */
    void multiplyTransform(int state, Matrix4fc matrix);

    /** Sets the viewport. Setting render target 0 resets it to the whole target. */
    void setViewport(Viewport viewport);

    /** Returns the viewport. */
    Viewport getViewport();

    /** Sets the rectangle of {@code D3DRS_SCISSORTESTENABLE}. Setting render target 0 resets it to the whole target. */
    void setScissorRect(Rect rect);

    /** Returns the scissor rectangle. */
    Rect getScissorRect();

    /** Sets clip plane 0 to 5, in world space; under a vertex shader, in clip space. Any other index means 5. */
    void setClipPlane(int index, Vector4fc plane);

    /** Copies a clip plane into {@code dest}, and returns that. */
    Vector4f getClipPlane(int index, Vector4f dest);

    /** Sets the material. */
    void setMaterial(Material material);

    /** Copies the material into {@code dest}, and returns that. */
    Material getMaterial(Material dest);

    /** Defines a light under any index. One whose type is no {@code D3DLIGHT} is stored, and does not shine. */
    void setLight(int index, Light light);

    /** Copies a defined light into {@code dest}, and returns that. */
    Light getLight(int index, Light dest);

    /** Switches a light, defining it as a white directional one if need be. At most eight shine at once. */
    void lightEnable(int index, boolean enable);

    /** Returns whether a defined light is on. */
    boolean getLightEnable(int index);

    /** Sets the vertex layout from {@code D3DFVF} bits, in place of any declaration. 0 changes nothing. */
    void setFVF(int fvf);

    /** Returns the FVF, or 0 if the layout came from a declaration of more than a position. */
    int getFVF();

    /** Sets the vertex layout, in place of any FVF. */
    void setVertexDeclaration(@Nullable VertexDeclaration declaration);

    /** Returns the vertex layout; for an FVF, a declaration that the device owns. */
    @Nullable
    VertexDeclaration getVertexDeclaration();

    /** Binds a buffer to stream 0 to 15, or none. Offset and stride are in bytes. As on Windows, draws go on using a buffer that is set to null within a scene, until that ends. */
    void setStreamSource(int stream, @Nullable VertexBuffer buffer, int offset, int stride);

    /** Returns what a stream reads. */
    StreamSource getStreamSource(int stream);

    /** Sets up instancing, with {@code D3DSTREAMSOURCE_INDEXEDDATA} or {@code _INSTANCEDATA} and a count; 1 ends it. */
    void setStreamSourceFreq(int stream, int setting);

    /** Returns a stream's frequency setting. */
    int getStreamSourceFreq(int stream);

    /** Binds the index buffer, or none. */
    void setIndices(@Nullable IndexBuffer buffer);

    /** Returns the index buffer. */
    @Nullable
    IndexBuffer getIndices();

    /** Binds a vertex shader, or returns to the fixed function. */
    void setVertexShader(@Nullable VertexShader shader);

    /** Returns the vertex shader. */
    @Nullable
    VertexShader getVertexShader();

    /** Binds a pixel shader, or returns to the texture stages. */
    void setPixelShader(@Nullable PixelShader shader);

    /** Returns the pixel shader. */
    @Nullable
    PixelShader getPixelShader();

    /** Sets {@code count} of the 256 {@code c} registers, from four floats each. */
    void setVertexShaderConstantF(int startRegister, float[] data, int count);

    /** Sets {@code count} of the 16 {@code i} registers, from four integers each. */
    void setVertexShaderConstantI(int startRegister, int[] data, int count);

    /** Sets {@code count} of the 16 {@code b} registers. */
    void setVertexShaderConstantB(int startRegister, boolean[] data, int count);

    /** Copies {@code count} {@code c} registers into {@code dest}. */
    void getVertexShaderConstantF(int startRegister, float[] dest, int count);

    /** Copies {@code count} {@code i} registers into {@code dest}. */
    void getVertexShaderConstantI(int startRegister, int[] dest, int count);

    /** Copies {@code count} {@code b} registers into {@code dest}. */
    void getVertexShaderConstantB(int startRegister, boolean[] dest, int count);

    /** Sets {@code count} of the 224 {@code c} registers, from four floats each. */
    void setPixelShaderConstantF(int startRegister, float[] data, int count);

    /** Sets {@code count} of the 16 {@code i} registers, from four integers each. */
    void setPixelShaderConstantI(int startRegister, int[] data, int count);

    /** Sets {@code count} of the 16 {@code b} registers. */
    void setPixelShaderConstantB(int startRegister, boolean[] data, int count);

    /** Copies {@code count} {@code c} registers into {@code dest}. */
    void getPixelShaderConstantF(int startRegister, float[] dest, int count);

    /** Copies {@code count} {@code i} registers into {@code dest}. */
    void getPixelShaderConstantI(int startRegister, int[] dest, int count);

    /** Copies {@code count} {@code b} registers into {@code dest}. */
    void getPixelShaderConstantB(int startRegister, boolean[] dest, int count);

    /** Sets render target 0 to 3. Target 0 cannot be null, and setting it resets the viewport and scissor rectangle. */
    void setRenderTarget(int index, @Nullable Surface surface);

    /** Returns a render target. */
    @Nullable
    Surface getRenderTarget(int index);

    /** Sets the depth surface, or none. */
    void setDepthStencilSurface(@Nullable Surface surface);

    /** Returns the depth surface. */
    @Nullable
    Surface getDepthStencilSurface();

    /** Defines palette 0 to 65535 from 256 ARGB colours; alpha is the {@code peFlags} of a {@code PALETTEENTRY}. */
    void setPaletteEntries(int palette, int[] colors);

    /** Returns a copy of a defined palette. */
    int[] getPaletteEntries(int palette);

    /** Chooses the palette of {@code P8} and {@code A8P8} textures. */
    void setCurrentTexturePalette(int palette);

    /** Returns the number of the current palette. */
    int getCurrentTexturePalette();

    /** Switches a device of {@link VertexProcessing#MIXED} between its two modes. On any other it has no effect on draws. */
    void setSoftwareVertexProcessing(boolean software);

    /** Returns the flag of {@link #setSoftwareVertexProcessing}; under {@link VertexProcessing#SOFTWARE}, always true. */
    boolean getSoftwareVertexProcessing();

    /** Stores a number of segments. More than 1 asks for N-patches, which is logged once and has no effect. */
    void setNPatchMode(float segments);

    /** Returns the value of {@link #setNPatchMode}. */
    float getNPatchMode();

    /** Creates a state block of a {@code D3DSBT} type, holding the current values. */
    StateBlock createStateBlock(int type);

    /** Makes the setters record into a state block instead of changing the device. */
    void beginStateBlock();

    /** Ends the recording and returns the block. */
    StateBlock endStateBlock();
}
