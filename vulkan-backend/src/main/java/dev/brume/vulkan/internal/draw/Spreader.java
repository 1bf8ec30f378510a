package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static dev.brume.internal.backend.RasterState.Part.*;

import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.KeyTable;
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
import org.jspecify.annotations.Nullable;

/**
 * Copies a single-sampled colour image, as a sampler reads it, into every sample of a target. No transfer can do that,
 * so it draws. Belongs to the backend's calling thread.
 */
public final class Spreader {
    private final DrawCall call = new DrawCall();
    private final KeyBuilder builder = new KeyBuilder()
            .set(KeyField.TOPOLOGY, D3DPT_TRIANGLELIST)
            .set(KeyField.WRITE_MASK, KeyField.WRITE_MASK.max())
            .set(KeyField.SAMPLER_TYPE, TextureType.FLAT.code());
    private final KeyTable keys = new KeyTable();
    private final PipelineFactory factory;
    private final Draws draws;
    private final Map<PipelineKey, Pipeline> pipelines = new HashMap<>();

    public Spreader(VulkanContext context, PipelineFactory factory, Draws draws) {
        this.factory = factory;
        this.draws = draws;
        context.onClose(() -> pipelines.values().forEach(factory::destroy));
    }

    /** Draws a region of a flat, sampled image over a region of a target. */
    public void spread(ImageRegion source, ImageRegion destination, boolean linear) {
        draw(source, null, destination, linear);
    }

    /** As {@link #spread}, but takes red, green and blue through a table of one row, and makes alpha 1. */
    public void lookUp(ImageRegion source, GpuImage table, ImageRegion destination) {
        draw(source, table, destination, false);
    }

    private void draw(ImageRegion source, @Nullable GpuImage table, ImageRegion destination, boolean linear) {
        VulkanImage target = (VulkanImage) destination.image();
        ImageDesc desc = target.desc();
        builder.set(KeyField.TARGET_FORMAT, desc.format().ordinal() + 1)
                .set(KeyField.SAMPLER_TYPE, 1, table == null ? 0 : TextureType.FLAT.code())
                .set(KeyField.SAMPLES, Integer.numberOfTrailingZeros(desc.samples()));
        call.key = keys.intern(builder);
        call.targets.colors[0] = target.attachment(destination.layer(), destination.level());
        call.targets.width = desc.width(destination.level());
        call.targets.height = desc.height(destination.level());
        call.samplers.mask = table == null ? 0b01 : 0b11;
        call.samplers.images[1] = table;
        call.samplers.states[1] = SamplerBinder.PLAIN_STATE;
        call.samplers.images[0] = source.image();
        call.samplers.states[0] = SamplerBinder.PLAIN_STATE
                | SamplerField.BASE_LEVEL.with(source.level())
                | SamplerField.ADDRESS_U.with(D3DTADDRESS_CLAMP)
                | SamplerField.ADDRESS_V.with(D3DTADDRESS_CLAMP)
                | SamplerField.MAG_LINEAR.with(linear ? 1 : 0)
                | SamplerField.MIN_LINEAR.with(linear ? 1 : 0);
        locate(source, call.uniforms[UniformBlock.OBJECT.ordinal()]);
        cover(destination, call.raster);
        call.count = 3;
        call.instances = 1;
        Pipeline pipeline = pipelines.get(call.key);
        if (pipeline == null) {
            pipeline = factory.create(
                    call.key, resource("spread.vert"), resource(table == null ? "spread.frag" : "lookup.frag"));
            pipelines.put(call.key, pipeline);
        }
        draws.draw(call, pipeline, false);
    }

    /** Writes the corner and the size of a region in texture coordinates. */
    private static void locate(ImageRegion source, UniformData area) {
        float width = source.image().desc().width(source.level());
        float height = source.image().desc().height(source.level());
        area.words[0] = Float.floatToRawIntBits(source.left() / width);
        area.words[1] = Float.floatToRawIntBits(source.top() / height);
        area.words[2] = Float.floatToRawIntBits(source.width() / width);
        area.words[3] = Float.floatToRawIntBits(source.height() / height);
        area.length = 4;
        area.version++;
    }

    private static void cover(ImageRegion box, RasterState raster) {
        raster.set(VIEWPORT_X, box.left());
        raster.set(VIEWPORT_Y, box.top());
        raster.set(VIEWPORT_WIDTH, box.width());
        raster.set(VIEWPORT_HEIGHT, box.height());
        raster.set(SCISSOR_LEFT, box.left());
        raster.set(SCISSOR_TOP, box.top());
        raster.set(SCISSOR_RIGHT, box.right());
        raster.set(SCISSOR_BOTTOM, box.bottom());
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Spreader.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("UNIFORM_SET", Integer.toString(UniformBlock.UNIFORM_SET))
                    .replace("OBJECT_BINDING", Integer.toString(UniformBlock.OBJECT.ordinal()))
                    .replace("SAMPLER_SET", Integer.toString(UniformBlock.SAMPLER_SET));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
