package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.Cleanup;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.pipeline.Layouts;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Runs the vertex stage as a compute shader, and reads its output back. Belongs to the backend's calling thread. */
public final class Captures {
    private static final int INPUT_FLOATS = PipelineKey.ATTRIBUTES * 4;
    private static final int OUTPUT_FLOATS = PipelineKey.CAPTURED_VECTORS * 4;
    /** Keeps a dispatch far inside the buffer range and the group count that Vulkan promises. */
    private static final int MOST_VERTICES = 1 << 16;

    private static final int TYPE = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;

    private final Submissions submissions;
    private final Allocator allocator;
    private final Barriers barriers;
    private final ResourceStates states;
    private final UniformBinder uniforms;
    private final SamplerBinder samplers;
    private final DescriptorPool pool;
    private final long set;

    public Captures(
            VulkanContext context,
            Submissions submissions,
            Layouts layouts,
            Allocator allocator,
            Barriers barriers,
            ResourceStates states,
            UniformBinder uniforms,
            SamplerBinder samplers) {
        this.submissions = submissions;
        this.allocator = allocator;
        this.barriers = barriers;
        this.states = states;
        this.uniforms = uniforms;
        this.samplers = samplers;
        pool = new DescriptorPool(context, TYPE, 1, Layouts.CAPTURE_BUFFERS);
        set = pool.allocate(layouts.capture, Layouts.CAPTURE_BUFFERS);
    }

    /** Does what {@link Backend#processVertices} describes. */
    public void run(DrawCall call, Pipeline pipeline, float[] input, int vertexCount, float[] output) {
        // The capture has command buffers of its own, so that no pass is open and nothing is bound.
        submissions.submit();
        submissions.await(pool.lastUse);
        for (int first = 0; first < vertexCount; first += MOST_VERTICES) {
            int count = Math.min(MOST_VERTICES, vertexCount - first);
            try (Cleanup buffers = new Cleanup()) {
                VulkanBuffer in = allocator.writableBuffer(
                        count * INPUT_FLOATS * Float.BYTES, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);
                buffers.add(() -> allocator.release(in));
                VulkanBuffer out = allocator.readableBuffer(
                        count * OUTPUT_FLOATS * Float.BYTES, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);
                buffers.add(() -> allocator.release(out));

                in.bytes().asFloatBuffer().put(input, first * INPUT_FLOATS, count * INPUT_FLOATS);
                allocator.flush(in, 0, in.size);
                dispatch(call, pipeline, in, out, count);
                submissions.finish();
                allocator.invalidate(out);
                out.bytes().asFloatBuffer().get(output, first * OUTPUT_FLOATS, count * OUTPUT_FLOATS);
            }
        }
    }

    private void dispatch(DrawCall call, Pipeline pipeline, VulkanBuffer in, VulkanBuffer out, int count) {
        pool.write(set, 0, TYPE, in, in.size);
        pool.write(set, 1, TYPE, out, out.size);
        samplers.prepare(call.samplers, pipeline);
        VkCommandBuffer commands = submissions.commands();
        pool.lastUse = submissions.mark();
        in.lastUse = submissions.mark();
        out.lastUse = submissions.mark();
        int bindPoint = VK_PIPELINE_BIND_POINT_COMPUTE;
        uniforms.forget();
        samplers.forget();
        vkCmdBindPipeline(commands, bindPoint, pipeline.handle());
        uniforms.bind(commands, bindPoint, call, pipeline);
        samplers.bind(commands, bindPoint, pipeline, image -> states.read(image, image.sampling()));
        barriers.flush();
        vkCmdBindDescriptorSets(
                commands, bindPoint, pipeline.layout().pipeline(), UniformBlock.CAPTURE_SET, new long[] {set}, null);
        vkCmdDispatch(commands, (count + UniformBlock.CAPTURE_GROUP - 1) / UniformBlock.CAPTURE_GROUP, 1, 1);
        barriers.toHost(VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT, VK_ACCESS_2_SHADER_WRITE_BIT);
    }
}
