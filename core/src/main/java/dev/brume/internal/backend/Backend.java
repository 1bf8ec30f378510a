package dev.brume.internal.backend;

import dev.brume.D3DException;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the device asks of a graphics API.
 *
 * <p>Calls may come from any thread, and never overlap, except that one thread at a time may call
 * {@link #inspectShader}, {@link #isFinished} and {@link #read} beside the others.
 * They take effect in order, and the backend sees to all
 * synchronisation between them. It reads its arguments before it returns and keeps no mutable one. The device has
 * checked every argument, except that an index may point outside its vertices. Failures are {@link D3DException}s:
 * after {@code D3DERR_OUTOFVIDEOMEMORY}, {@code E_OUTOFMEMORY} or {@code D3DERR_DRIVERINTERNALERROR} (a failed compile)
 * the backend stays usable and only the failed call is lost; after {@code D3DERR_DEVICELOST} it is only closed.
 */
public interface Backend extends AutoCloseable {
    /** Returns the backend that does the work, for code that knows its class: this one, unless it only forwards. */
    default Backend itself() {
        return this;
    }

    /** Describes the GPU. */
    GpuInfo info();

    /** Checks shader bytecode, and throws {@code D3DERR_INVALIDCALL} with the offset and the reason if it is malformed. */
    ShaderCode inspectShader(int[] tokens);

    /** Creates a buffer for vertices or indices, whose contents are undefined. */
    GpuBuffer createBuffer(int size);

    /** Copies bytes of {@code data}, from {@code start}, to {@code offset} in a buffer. Earlier draws see the earlier contents. */
    void upload(GpuBuffer buffer, int offset, byte[] data, int start, int size);

    /** Creates an image that holds zeros. */
    GpuImage createImage(ImageDesc desc);

    /** Fills a region of a single-sampled image from rows without padding, from {@code start}; in a depth image, the depth. */
    void upload(ImageRegion region, byte[] data, int start);

    /** Waits for the GPU, and reads a region of a single-sampled uncompressed image as {@link #upload} lays it out. */
    void download(ImageRegion region, byte[] data);

    /** Creates memory to download into. */
    GpuReadback createReadback(int size);

    /** As {@link #download(ImageRegion, byte[])}, but to the start of {@code memory} and without waiting. */
    void download(ImageRegion region, GpuReadback memory);

    /** Copies bytes of a download whose work is finished to the start of {@code data}. Called for each row. */
    void read(GpuReadback memory, int offset, byte[] data, int size);

    /**
     * Copies between regions of depth 1, resolving, scaling and converting as needed. Either image may be multisampled,
     * and the two may be the same, even overlapping. Depth images are copied whole, to the same size and format,
     * and to as many samples or to a target with one.
     * What the source's {@link ImageDesc#channels} lack becomes 1.
     */
    void blit(ImageRegion source, ImageRegion destination, boolean linear);

    /** Fills every level of every layer from level 0. The format has {@link GpuInfo#BLIT}. */
    void generateMips(GpuImage image, boolean linear);

    /** Clears a non-empty rectangle inside the targets. {@code flags} are {@code D3DCLEAR} bits that the targets have. */
    void clear(Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil);

    /** Says that nothing should read what a depth image holds now, so that it need not be stored. Never fails. */
    void discard(GpuImage image);

    /**
     * Draws. No image is both sampled and a target, except the depth surface of a draw that writes neither depth nor
     * stencil. Allocates nothing on the Java heap once the pipeline exists.
     */
    void draw(DrawCall call);

    /**
     * Runs the vertex stage of a key with {@link KeyField#CAPTURE} as a compute shader, and waits for it. Of the call, only
     * the key, samplers and uniforms are read.
     *
     * @param input {@link PipelineKey#ATTRIBUTES} vectors of four floats for each vertex
     * @param output receives {@link PipelineKey#CAPTURED_VECTORS} vectors for each vertex
     */
    void processVertices(DrawCall call, float[] input, int vertexCount, float[] output);

    /** Starts counting the samples that pass, across any number of passes and submissions. Counts may overlap. */
    GpuQuery beginOcclusion();

    /** Stops a count. */
    void endOcclusion(GpuQuery query);

    /** Notes the time, in nanoseconds, at which all work so far is finished. */
    GpuQuery timestamp();

    /** Returns the result of an ended query whose work is finished. */
    long result(GpuQuery query);

    /** Returns a mark that {@link #isFinished} passes once all work so far is submitted and finished. */
    long mark();

    /** Hands the recorded work, if there is any, to the GPU. Waits only if too much is in flight. */
    void submit();

    /** Returns whether the work before a mark is finished. Neither submits nor waits. */
    boolean isFinished(long mark);

    /** Returns whether all that was submitted is known to be finished. May not overlap {@link #isFinished}. Never fails. */
    default boolean isIdle() {
        return false;
    }

    /** Returns whether a draw with a key is sure to wait for no compiler. */
    default boolean drawsAtOnce(PipelineKey key) {
        return false;
    }

    /** Submits if need be, and waits until the work before a mark is finished. */
    void await(long mark);

    /** Ends a frame that no window shows, and submits. */
    void present();

    /** Returns the window that this backend was opened for, if any. */
    default @Nullable GpuWindow window() {
        return null;
    }

    /** Names an object for debuggers. */
    void name(GpuObject object, String name);

    /** Frees an object once the work that uses it is finished. Never fails. */
    void release(GpuObject object);

    /** Returns an estimate of the free GPU memory, in bytes. */
    long availableMemory();

    /** Returns the pipeline counts so far. */
    PipelineCounts pipelineCounts();

    /** Waits for its own work, saves the cache, and frees everything, unreleased objects too. Never fails. */
    @Override
    void close();
}
