package dev.brume.vulkan.internal;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.internal.Errors;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.GpuQuery;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.spirv.bytecode.ShaderInspector;
import dev.brume.vulkan.VulkanWindow;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.Allocation;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.VertexLayout;
import dev.brume.vulkan.internal.rehearsal.DryProvider;
import dev.brume.vulkan.internal.rehearsal.Rehearsal;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@link Backend} on Vulkan: a thin front that hands each call to one of its {@link Parts}. */
public final class VulkanBackend implements Backend {
    private final Rehearsal rehearsal;
    private final Parts parts;
    private final @Nullable Windows windows;
    private volatile boolean closed;

    /** Takes over a context. The windows, if it has any, register what they create with the context, as all parts do. */
    public VulkanBackend(VulkanContext context, BackendOptions options, Function<Parts, @Nullable Windows> opener) {
        rehearsal = Rehearsal.of(context, options);
        parts = new Parts(context, options);
        windows = opener.apply(parts);
        rehearsal.start(dryProvider(), parts.pipelines::hasDrawn);
        parts.pipelines.compileAhead(options);
        rehearsal.await();
    }

    /** Returns a provider of backends on the same Vulkan device that draw nothing. They must close before this one. */
    public BackendProvider dryProvider() {
        return new DryProvider(parts.context, (dry, options) -> new VulkanBackend(dry, options, none -> null));
    }

    public boolean isOpen() {
        return !closed;
    }

    public Parts parts() {
        return parts;
    }

    @Override
    public GpuInfo info() {
        return parts.context.info();
    }

    @Override
    public ShaderCode inspectShader(int[] tokens) {
        ShaderCode code = ShaderInspector.inspect(tokens);
        parts.pipelines.prepare(code);
        return code;
    }

    @Override
    public GpuBuffer createBuffer(int size) {
        return allocate(() -> parts.allocator.geometryBuffer(size + VertexLayout.PADDING_BYTES));
    }

    @Override
    public GpuImage createImage(ImageDesc desc) {
        parts.pipelines.prepare(desc);
        return allocate(() -> parts.allocator.image(desc));
    }

    /** Tries again once released objects are really freed, as the program rightly counts their memory as free. */
    private <T> T allocate(Supplier<T> allocation) {
        parts.pacer.afterCall();
        try {
            return allocation.get();
        } catch (D3DException e) {
            if (!Vk.isOutOfMemory(e) || !parts.submissions.hasGarbage()) {
                throw e;
            }
            parts.submissions.finish();
            return allocation.get();
        }
    }

    @Override
    public void upload(GpuBuffer buffer, int offset, byte[] data, int start, int size) {
        parts.transfers.upload((VulkanBuffer) buffer, offset, data, start, size);
        parts.pacer.afterCall();
    }

    @Override
    public void upload(ImageRegion region, byte[] data, int start) {
        parts.transfers.upload(region, data, start);
        parts.pacer.afterCall();
    }

    @Override
    public void download(ImageRegion region, byte[] data) {
        parts.transfers.download(region, data);
    }

    @Override
    public GpuReadback createReadback(int size) {
        return allocate(() -> parts.allocator.readableBuffer(size, VK_BUFFER_USAGE_TRANSFER_DST_BIT));
    }

    @Override
    public void download(ImageRegion region, GpuReadback memory) {
        parts.readbacks.download(region, (VulkanBuffer) memory);
    }

    @Override
    public void read(GpuReadback memory, int offset, byte[] data, int size) {
        parts.readbacks.read((VulkanBuffer) memory, offset, data, size);
    }

    @Override
    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        parts.blits.blit(source, destination, linear);
        parts.pacer.afterCall();
    }

    @Override
    public void generateMips(GpuImage image, boolean linear) {
        parts.imageCommands.generateMips((VulkanImage) image, linear);
        parts.pacer.afterCall();
    }

    @Override
    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil) {
        parts.passes.clear(targets, left, top, right, bottom, flags, argb, z, stencil);
        parts.pacer.afterCall();
    }

    @Override
    public void discard(GpuImage image) {
        parts.passes.planner.discard(image);
    }

    @Override
    public void draw(DrawCall call) {
        parts.draws.draw(call, parts.pipelines.find(call.key, call.coverage), true);
        parts.pacer.afterDraw((long) call.count * call.instances);
    }

    @Override
    public void processVertices(DrawCall call, float[] input, int vertexCount, float[] output) {
        parts.captures.run(call, parts.pipelines.find(call.key, 0), input, vertexCount, output);
    }

    @Override
    public GpuQuery beginOcclusion() {
        return parts.queries.beginOcclusion();
    }

    @Override
    public void endOcclusion(GpuQuery query) {
        parts.queries.endOcclusion(query);
    }

    @Override
    public GpuQuery timestamp() {
        GpuQuery query = parts.queries.timestamp(parts.passes.anywhere());
        parts.pacer.afterCall();
        return query;
    }

    @Override
    public long result(GpuQuery query) {
        return parts.queries.result(query);
    }

    @Override
    public long mark() {
        return parts.submissions.mark();
    }

    @Override
    public void submit() {
        if (parts.submissions.hasWork()) {
            parts.pipelines.endFrame();
        }
        parts.submissions.submit();
    }

    @Override
    public boolean isFinished(long mark) {
        return parts.submissions.isFinishedConcurrently(mark);
    }

    @Override
    public boolean isIdle() {
        return parts.submissions.wasSeenIdle();
    }

    @Override
    public boolean drawsAtOnce(PipelineKey key) {
        return parts.pipelines.isReady(key);
    }

    @Override
    public void await(long mark) {
        parts.submissions.await(mark);
    }

    @Override
    public void present() {
        parts.pipelines.endFrame();
        parts.submissions.submit();
    }

    @Override
    public @Nullable GpuWindow window() {
        return windows == null ? null : windows.first();
    }

    /** Opens a further window, for the public method {@code call}. */
    public GpuWindow openWindow(String call, VulkanWindow window) {
        if (windows == null) {
            throw Errors.invalid("%s: the device has no window of its own; create it with BrumeVulkan.window", call);
        }
        return windows.open(call, window);
    }

    @Override
    public void name(GpuObject object, String name) {
        if (object instanceof VulkanImage image) {
            image.name(name);
        } else if (object instanceof VulkanBuffer buffer) {
            parts.context.names().name(VK_OBJECT_TYPE_BUFFER, buffer.handle, name);
        }
    }

    @Override
    public void release(GpuObject object) {
        if (closed) {
            return;
        }
        if (object instanceof Allocation allocation) {
            parts.allocator.release(allocation);
        } else if (object instanceof GpuQuery query) {
            parts.queries.endOcclusion(query);
        }
    }

    @Override
    public long availableMemory() {
        return parts.allocator.availableMemory();
    }

    @Override
    public PipelineCounts pipelineCounts() {
        return parts.pipelines.counts();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            rehearsal.cancel();
            parts.submissions.drain();
            parts.context.close();
        }
    }
}
