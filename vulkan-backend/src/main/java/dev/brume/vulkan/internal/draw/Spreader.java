package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static dev.brume.internal.backend.RasterState.Part.*;

import dev.brume.Box;
import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.UniformBlock;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.VulkanImage;
import dev.brume.vulkan.internal.pipeline.Pipeline;
import dev.brume.vulkan.internal.pipeline.PipelineFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Copies a single-sampled colour image, as a sampler reads it, into every sample of a target. No transfer can do that,
 * so it draws. Belongs to the backend's calling thread.
 */
public final class Spreader {
    private final PipelineFactory factory;
    private final Draws draws;
    private final Map<PipelineKey, Pipeline> pipelines = new HashMap<>();

    public Spreader(VulkanContext context, PipelineFactory factory, Draws draws) {
        this.factory = factory;
        this.draws = draws;
        context.onClose(() -> pipelines.values().forEach(factory::destroy));
    }

    /** Draws a sampled image over a region of the same size. */
    public void spread(VulkanImage source, ImageRegion destination) {
        ImageDesc desc = destination.image().desc();
        DrawCall call = new DrawCall();
        call.key = new KeyBuilder()
                .set(KeyField.TOPOLOGY, D3DPT_TRIANGLELIST)
                .set(KeyField.TARGET_FORMAT, desc.format().ordinal() + 1)
                .set(KeyField.WRITE_MASK, KeyField.WRITE_MASK.max())
                .set(KeyField.SAMPLER_TYPE, TextureType.FLAT.code())
                .set(KeyField.SAMPLES, Integer.numberOfTrailingZeros(desc.samples()))
                .build();
        call.targets.colors[0] = new Attachment(destination.image(), destination.layer(), destination.level());
        call.targets.width = desc.width();
        call.targets.height = desc.height();
        call.samplers.mask = 1;
        call.samplers.images[0] = source;
        call.samplers.states[0] = SamplerBinder.PLAIN_STATE;
        cover(destination.box(), call.raster);
        call.count = 3;
        call.instances = 1;
        Pipeline pipeline = pipelines.computeIfAbsent(
                call.key, key -> factory.create(key, resource("spread.vert"), resource("spread.frag")));
        draws.draw(call, pipeline, false);
    }

    private static void cover(Box box, RasterState raster) {
        raster.set(VIEWPORT_X, box.left());
        raster.set(VIEWPORT_Y, box.top());
        raster.set(VIEWPORT_WIDTH, box.right() - box.left());
        raster.set(VIEWPORT_HEIGHT, box.bottom() - box.top());
        raster.set(SCISSOR_LEFT, box.left());
        raster.set(SCISSOR_TOP, box.top());
        raster.set(SCISSOR_RIGHT, box.right());
        raster.set(SCISSOR_BOTTOM, box.bottom());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Spreader.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("SAMPLER_SET", Integer.toString(UniformBlock.SAMPLER_SET));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
