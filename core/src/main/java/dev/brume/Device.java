package dev.brume;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Direct3D 9 device. Its calls are grouped into {@link DeviceState}, {@link DeviceResources} and the drawing and
 * life cycle here.
 *
 * <p>A call that fails throws {@link D3DException} and changes nothing. Any thread may call a device or its resources;
 * calls take turns, as under {@code D3DCREATE_MULTITHREADED}. Arguments are copied before a call returns.
 */
public interface Device extends DeviceState, DeviceResources, AutoCloseable {
    /** Returns the GPU that this device draws on. */
    Adapter adapter();

    /** Returns a new copy of the caps. */
    Caps getDeviceCaps();

    /** Begins a scene. Brume also draws outside scenes, but a scene cannot begin twice. */
    void beginScene();

    /** Ends the scene. */
    void endScene();

    /** Clears the viewport, within the scissor rectangle if that is on. {@code flags} are {@code D3DCLEAR} bits. */
    void clear(int flags, int color, float z, int stencil);

    /** Clears those parts of the viewport that lie in {@code rects}; an empty list clears nothing. */
    void clear(List<Rect> rects, int flags, int color, float z, int stencil);

    /** Draws from the bound streams. Primitives that lie outside the buffers are left out, and that is logged. */
    void drawPrimitive(int primitiveType, int startVertex, int primitiveCount);

    /**
     * Draws from the bound streams and indices. As on Windows, {@code minVertexIndex} and {@code numVertices} are hints
     * that need not be right.
     */
    void drawIndexedPrimitive(
            int primitiveType,
            int baseVertexIndex,
            int minVertexIndex,
            int numVertices,
            int startIndex,
            int primitiveCount);

    /**
     * Draws the vertices that begin at the position of {@code vertices}, which must have little-endian order and is left
     * as it is. Stream 0 is unbound afterwards.
     */
    void drawPrimitiveUP(int primitiveType, int primitiveCount, ByteBuffer vertices, int stride);

    /**
     * As {@link #drawPrimitiveUP}, with indices of {@code D3DFMT_INDEX16} or {@code D3DFMT_INDEX32}. Index 0 is the
     * vertex at the position of {@code vertices}. Stream 0 and the indices are unbound afterwards.
     */
    void drawIndexedPrimitiveUP(
            int primitiveType,
            int minVertexIndex,
            int numVertices,
            int primitiveCount,
            ByteBuffer indices,
            int indexFormat,
            ByteBuffer vertices,
            int stride);

    /**
     * Runs the vertex stage on vertices of the bound streams and stores the results, with screen positions, in
     * {@code destination}. Their layout is {@code declaration}, or the buffer's FVF if that is null. This waits for the GPU.
     */
    void processVertices(
            int sourceStartIndex,
            int destinationIndex,
            int vertexCount,
            VertexBuffer destination,
            @Nullable VertexDeclaration declaration,
            int flags);

    /** Ends the frame and, in a window, shows it. By default the back buffer keeps its contents; see {@link SwapOptions}. */
    void present();

    /** Does {@link SwapChain#present(Rect, Rect)} on the device's own chain. */
    default void present(@Nullable Rect sourceRect, @Nullable Rect destinationRect) {
        getSwapChain(0).present(sourceRect, destinationRect);
    }

    /** Does {@link SwapChain#setGammaRamp} on the device's own chain. Unlike on Windows, it needs no full screen. */
    default void setGammaRamp(GammaRamp ramp) {
        getSwapChain(0).setGammaRamp(ramp);
    }

    /** Returns the ramp of the device's own chain. */
    default GammaRamp getGammaRamp() {
        return getSwapChain(0).getGammaRamp();
    }

    /** Waits for all drawing so far, and returns the back buffer. */
    Pixels readPixels();

    /** Waits for all drawing so far, and returns a colour surface of any pool and format. */
    Pixels readPixels(Surface surface);

    /** Waits for all drawing so far, and reads a surface as {@link Readback#read(int[])} does. */
    void readPixels(Surface surface, int[] argb);

    /** Waits for all drawing so far, and reads a surface as {@link Readback#read(ByteBuffer)} does. */
    void readPixels(Surface surface, ByteBuffer destination);

    /** Waits for all drawing so far, and reads a surface as {@link Readback#read(BufferedImage)} does. */
    void readPixels(Surface surface, BufferedImage destination);

    /** Creates the means to read surfaces without waiting. */
    Readback createReadback();

    /**
     * Replaces the back buffer and depth surface, puts all state back to its default, and recovers a lost device. Unlike
     * on Windows, resources need not be released first; only a loss costs render targets their contents.
     */
    void reset(PresentParameters parameters);

    /** As {@link #reset(PresentParameters)}, but also replaces the swap options, which that keeps. */
    void reset(PresentParameters parameters, SwapOptions options);

    /** Returns the parameters of the creation or of the last {@link #reset}. */
    PresentParameters getPresentParameters();

    /** Returns {@code D3D_OK}, or {@code D3DERR_DEVICENOTRESET} if the device was lost and needs a {@link #reset}. */
    int testCooperativeLevel();

    /** Checks that the current state can be drawn, throwing as a draw would, and returns the number of passes: 1. */
    int validateDevice();

    /** Says which fog source a draw would now use and why, and which state has no effect. */
    Explanation explain();

    /** Returns the counts since the device was created. */
    Statistics statistics();

    /** Waits for the device's work, saves the pipeline cache and frees every resource. A second call does nothing. */
    @Override
    void close();
}
