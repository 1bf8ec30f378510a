package dev.brume;

import org.jspecify.annotations.Nullable;

/** The calls of a {@link Device} that create resources and copy between them. New resources hold zeros. */
public interface DeviceResources {
    /** Creates a vertex buffer of {@code length} bytes. Only {@link Device#processVertices} reads {@code fvf}. */
    VertexBuffer createVertexBuffer(int length, int usage, int fvf, int pool);

    /** Creates an index buffer of {@code length} bytes, of {@code D3DFMT_INDEX16} or {@code D3DFMT_INDEX32}. */
    IndexBuffer createIndexBuffer(int length, int usage, int format, int pool);

    /** Creates a texture; 0 levels means all down to 1 x 1. */
    Texture createTexture(int width, int height, int levels, int usage, int format, int pool);

    /** Creates a cube texture; 0 levels means all down to 1 x 1. */
    CubeTexture createCubeTexture(int edgeLength, int levels, int usage, int format, int pool);

    /** Creates a volume texture; 0 levels means all down to 1 x 1 x 1. */
    VolumeTexture createVolumeTexture(int width, int height, int depth, int levels, int usage, int format, int pool);

    /** Creates a colour surface to draw to. */
    Surface createRenderTarget(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean lockable);

    /** Creates a depth surface. {@code discard} permits losing its contents, which Brume never does. */
    Surface createDepthStencilSurface(
            int width, int height, int format, int multiSampleType, int multiSampleQuality, boolean discard);

    /** Creates a surface for copies, which can always be locked. */
    Surface createOffscreenPlainSurface(int width, int height, int format, int pool);

    /** Creates a vertex layout. No {@code D3DDECL_END} is needed. */
    VertexDeclaration createVertexDeclaration(VertexElement... elements);

    /** Creates a vertex shader from bytecode tokens, refusing malformed ones with the offset and the reason. */
    VertexShader createVertexShader(int[] tokens);

    /** Creates a vertex shader from bytecode as a compiler stores it. */
    VertexShader createVertexShader(byte[] bytecode);

    /** Creates a pixel shader from bytecode tokens, refusing malformed ones with the offset and the reason. */
    PixelShader createPixelShader(int[] tokens);

    /** Creates a pixel shader from bytecode as a compiler stores it. */
    PixelShader createPixelShader(byte[] bytecode);

    /** Creates an event, occlusion or timestamp query; any other {@code D3DQUERYTYPE} is {@code D3DERR_NOTAVAILABLE}. */
    Query createQuery(int type);

    /** Returns the back buffer, which the device owns until {@link Device#reset}. */
    Surface getBackBuffer();

    /** Returns one of several back buffers of the device's own chain. */
    default Surface getBackBuffer(int index) {
        return getSwapChain(0).getBackBuffer(index);
    }

    /** Does {@link SwapChain#getFrontBufferData} on the device's own chain. */
    default void getFrontBufferData(Surface destination) {
        getSwapChain(0).getFrontBufferData(destination);
    }

    /** Returns the device's own chain, whose index is 0. As on Windows, additional chains have no index. */
    SwapChain getSwapChain(int index);

    /** Returns 1: additional chains do not count. */
    int getNumberOfSwapChains();

    /**
     * Creates a chain without a window; {@code BrumeVulkan.createAdditionalSwapChain} creates one with a window. It gets
     * no depth surface, whatever the parameters say.
     */
    SwapChain createAdditionalSwapChain(PresentParameters parameters, SwapOptions options);

    /** Copies the dirty region of a system-memory texture to one of the default pool, in all levels that they share. Plain colour formats are converted. */
    void updateTexture(BaseTexture source, BaseTexture destination);

    /** Copies a rectangle (null for all) of a system-memory surface to {@code x}, {@code y} of one in the default pool. */
    void updateSurface(Surface source, @Nullable Rect sourceRect, Surface destination, int x, int y);

    /** Copies between surfaces of the default pool, scaling, converting and resolving. A null rectangle means all. */
    void stretchRect(
            Surface source, @Nullable Rect sourceRect, Surface destination, @Nullable Rect destinationRect, int filter);

    /** Fills a rectangle (null for all) of a render target or off-screen plain surface in the default pool. */
    void colorFill(Surface surface, @Nullable Rect rect, int color);

    /** Waits for the GPU, and copies a colour surface of the default pool to one of the same size and format. */
    void getRenderTargetData(Surface renderTarget, Surface destination);

    /** Returns an estimate of the free GPU memory, in bytes. */
    long getAvailableTextureMem();

    /** Frees the GPU's copies of managed resources; each is uploaded again when it is next used. */
    void evictManagedResources();
}
