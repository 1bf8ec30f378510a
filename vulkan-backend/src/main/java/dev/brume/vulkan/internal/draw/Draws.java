package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.DrawCall;
import dev.brume.vulkan.internal.command.Queries;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import java.util.function.Consumer;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records draws, binding only what changed and allocating nothing. Belongs to the backend's calling thread. */
public final class Draws {
    private final Passes passes;
    private final Queries queries;
    private final UniformBinder uniforms;
    private final SamplerBinder samplers;
    private final GeometryBinder geometry;
    private final PipelineBinder pipelines;
    private final RasterBinder raster;
    private final Consumer<VulkanImage> sampling;
    private long boundIn;

    public Draws(
            VulkanContext context,
            Passes passes,
            Queries queries,
            UniformBinder uniforms,
            SamplerBinder samplers,
            GeometryBinder geometry) {
        this.passes = passes;
        this.queries = queries;
        this.uniforms = uniforms;
        this.samplers = samplers;
        this.geometry = geometry;
        pipelines = new PipelineBinder(context.gpu());
        raster = new RasterBinder(context.gpu());
        sampling = image -> passes.planner.sample(image, image.history());
    }

    private void forget() {
        uniforms.forget();
        samplers.forget();
        geometry.forget();
        pipelines.forget();
        raster.forget();
    }

    /** Records a draw, which occlusion queries see if it is {@code counted}. */
    public void draw(DrawCall call, Pipeline pipeline, boolean counted) {
        samplers.prepare(call.samplers, pipeline);
        VkCommandBuffer commands = passes.require(call);
        if (boundIn != passes.begunCount()) {
            boundIn = passes.begunCount();
            forget();
        }
        pipelines.bind(commands, pipeline, call.key);
        raster.bind(commands, call.raster);
        uniforms.bind(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, call, pipeline);
        samplers.bind(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline, sampling);
        geometry.bindVertices(commands, call, pipeline.generic());
        if (counted) {
            queries.resume(commands);
        } else {
            queries.suspend();
        }
        if (call.indexSize == 0) {
            vkCmdDraw(commands, call.count, call.instances, call.baseVertex, 0);
        } else {
            vkCmdDrawIndexed(
                    commands, call.count, call.instances, geometry.bindIndices(commands, call), call.baseVertex, 0);
        }
    }
}
