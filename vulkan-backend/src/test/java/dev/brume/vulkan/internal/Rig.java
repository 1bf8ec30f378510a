package dev.brume.vulkan.internal;

import static dev.brume.D3D9.*;
import static dev.brume.internal.backend.RasterState.Part.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.brume.Box;
import dev.brume.PipelineMode;
import dev.brume.WarmUpProgress;
import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.TextureType;
import dev.brume.internal.key.Uniform;
import dev.brume.internal.key.VertexKind;
import dev.brume.vulkan.internal.context.Faults;
import dev.brume.vulkan.internal.context.Vk;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A backend under the validation layer, with a small target to draw to. Closing it fails on any message or leak. */
final class Rig implements AutoCloseable {
    static final int SIDE = 8;
    static final int BLACK = 0xFF000000;
    static final int RED = 0xFFFF0000;
    static final int GREEN = 0xFF00FF00;
    static final int BLUE = 0xFF0000FF;
    static final int STRIDE = 20;

    private static final Logger VALIDATION = Logger.getLogger("dev.brume.vulkan.validation");

    final Backend backend;
    final GpuImage target;
    final DrawCall call = new DrawCall();
    private final long objectsBefore = Vk.liveObjects();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord record) {
            messages.add(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    Rig() {
        this(PipelineMode.DETERMINISTIC, false);
    }

    Rig(PipelineMode mode, boolean minimal) {
        this(options(mode, null, null), minimal, true);
    }

    Rig(BackendOptions options, boolean minimal, boolean validate) {
        VALIDATION.addHandler(listener);
        System.setProperty("brume.vulkan.validate", Boolean.toString(validate));
        System.setProperty("brume.vulkan.minimal", Boolean.toString(minimal));
        backend = new HeadlessProvider().open(options);
        target = image(StorageFormat.B8G8R8A8_UNORM, SIDE, 1, 1);
        call.targets.colors[0] = new Attachment(target, 0, 0);
        call.targets.width = SIDE;
        call.targets.height = SIDE;
        for (RasterState.Part part : List.of(VIEWPORT_WIDTH, VIEWPORT_HEIGHT, SCISSOR_RIGHT, SCISSOR_BOTTOM)) {
            call.raster.set(part, SIDE);
        }
        call.raster.set(MAX_DEPTH, Float.floatToIntBits(1));
        call.raster.set(CULL, D3DCULL_CCW);
        call.key = key().build();
        call.count = 3;
        call.instances = 1;
        uniform(Uniform.SCREEN_TO_CLIP, 2f / SIDE, -2f / SIDE, -1, 1);
    }

    static BackendOptions options(PipelineMode mode, @Nullable Path cache, @Nullable WarmUpProgress progress) {
        return new BackendOptions(System.getenv("BRUME_GPU"), mode, cache, List.of(), progress);
    }

    /** Pre-transformed, coloured triangles. */
    static KeyBuilder key() {
        return new KeyBuilder()
                .set(KeyField.VERTEX_KIND, VertexKind.SCREEN.ordinal())
                .set(KeyField.ATTRIBUTE_TYPE, Attribute.POSITION, D3DDECLTYPE_FLOAT4 + 1)
                .set(KeyField.ATTRIBUTE_TYPE, Attribute.DIFFUSE, D3DDECLTYPE_D3DCOLOR + 1)
                .set(KeyField.ATTRIBUTE_OFFSET, Attribute.DIFFUSE, 16)
                .set(KeyField.STREAM_COUNT, 1)
                .set(KeyField.STREAM_STRIDE, STRIDE)
                .set(KeyField.TOPOLOGY, D3DPT_TRIANGLELIST)
                .set(KeyField.WRITE_MASK, 0xF)
                .set(KeyField.TARGET_FORMAT, StorageFormat.B8G8R8A8_UNORM.ordinal() + 1);
    }

    /** Makes draws show the first texel of a texture. */
    void sample(GpuImage texture, long state) {
        call.key = key().set(KeyField.STAGE_COUNT, 1)
                .set(KeyField.TEXCOORDS, 1)
                .set(KeyField.COLOR_OP, D3DTOP_SELECTARG1)
                .set(KeyField.COLOR_ARG1, D3DTA_TEXTURE)
                .set(KeyField.SAMPLER_TYPE, TextureType.FLAT.code())
                .build();
        call.samplers.mask = 1;
        call.samplers.images[0] = texture;
        call.samplers.states[0] = state;
    }

    void uniform(Uniform member, float... values) {
        UniformData block = call.uniforms[member.block().ordinal()];
        for (int i = 0; i < values.length; i++) {
            block.words[member.offset(0) + i] = Float.floatToIntBits(values[i]);
        }
        block.length = block.words.length;
        block.version++;
    }

    GpuImage image(StorageFormat format, int side, int levels, int samples) {
        boolean drawable = format.blockSide() == 1;
        return backend.createImage(
                new ImageDesc(TextureType.FLAT, format, 4, side, side, 1, levels, samples, samples == 1, drawable));
    }

    /** A clockwise triangle over the whole target. */
    static byte[] triangle(int argb) {
        ByteBuffer vertices = ByteBuffer.allocate(3 * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 3; corner++) {
            vertices.putFloat(corner == 1 ? 2 * SIDE : 0).putFloat(corner == 2 ? 2 * SIDE : 0);
            vertices.putFloat(0.5f).putFloat(1).putInt(argb);
        }
        return vertices.array();
    }

    void draw(int argb) {
        call.streams[0].set(triangle(argb), 0, 3 * STRIDE);
        backend.draw(call);
    }

    /** Lets draws reach one column only. */
    void column(int x) {
        call.raster.set(SCISSOR_LEFT, x);
        call.raster.set(SCISSOR_RIGHT, x + 1);
    }

    void clear(int argb) {
        backend.clear(call.targets, 0, 0, SIDE, SIDE, D3DCLEAR_TARGET, argb, 1, 0);
    }

    static ImageRegion region(GpuImage image, int level, int left, int top, int right, int bottom) {
        return new ImageRegion(image, 0, level, new Box(left, top, right, bottom, 0, 1));
    }

    static ImageRegion whole(GpuImage image) {
        return region(image, 0, 0, 0, image.desc().width(), image.desc().height());
    }

    static byte[] bytes(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }

    int pixel(int x, int y) {
        return pixel(target, 0, x, y);
    }

    int pixel(GpuImage image, int level, int x, int y) {
        byte[] bytes = new byte[Integer.BYTES];
        backend.download(region(image, level, x, y, x + 1, y + 1), bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    @Override
    public void close() {
        Faults.clear();
        backend.close();
        VALIDATION.removeHandler(listener);
        assertEquals(List.of(), messages.subList(0, Math.min(3, messages.size())));
        assertEquals(objectsBefore, Vk.liveObjects());
    }
}
