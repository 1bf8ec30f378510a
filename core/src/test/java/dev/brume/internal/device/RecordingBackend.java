package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Box;
import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendOptions;
import dev.brume.internal.backend.BackendProvider;
import dev.brume.internal.backend.DataRange;
import dev.brume.internal.backend.DrawCall;
import dev.brume.internal.backend.GpuBuffer;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.GpuObject;
import dev.brume.internal.backend.GpuQuery;
import dev.brume.internal.backend.GpuReadback;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.backend.RasterState;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.backend.UniformData;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A backend without a GPU, which can do everything and writes down what it is asked. One device owns it. */
final class RecordingBackend implements Backend, BackendProvider {
    private static final int EVERY_ABILITY =
            GpuInfo.SAMPLE | GpuInfo.FILTER | GpuInfo.TARGET | GpuInfo.BLEND | GpuInfo.BLIT | GpuInfo.SRGB;
    private static final GpuInfo INFO = new GpuInfo(
            "Recorder",
            "none",
            0,
            0,
            false,
            new GpuInfo.Limits(4096, 256, 16, 64, 0xFFFFFF),
            EnumSet.allOf(GpuInfo.Feature.class),
            Stream.of(StorageFormat.values())
                    .collect(Collectors.toMap(
                            format -> format, format -> new GpuInfo.FormatSupport(EVERY_ABILITY, 1 | 4))),
            -1);

    /** Each call with its arguments, as values that are equal between two backends that were asked the same. */
    final List<List<Object>> calls = new ArrayList<>();

    /** The key of the last draw. */
    PipelineKey key = PipelineKey.EMPTY;

    /** Makes presenting fail as on a device that is lost. */
    boolean lost;

    private int objects;

    private record Handle(int number) implements GpuBuffer, GpuQuery {}

    private record Picture(int number, ImageDesc desc) implements GpuImage {}

    private void note(Object... call) {
        calls.add(Arrays.asList(call));
    }

    private static ByteBuffer copy(byte[] data, int offset, long size) {
        return ByteBuffer.wrap(Arrays.copyOfRange(data, offset, (int) (offset + size)));
    }

    private static Object valueOf(DataRange range) {
        return range.buffer != null
                ? List.of(range.buffer, range.offset, range.size)
                : copy(range.bytes, range.offset, range.size);
    }

    private static Object valueOf(ImageRegion region) {
        return List.of(
                region.image(),
                region.layer(),
                region.level(),
                new Box(region.left(), region.top(), region.right(), region.bottom(), region.front(), region.back()));
    }

    private static Object valueOf(Targets targets) {
        return Arrays.asList(Arrays.asList(targets.colors.clone()), targets.depth, targets.srgbMask);
    }

    @Override
    public void draw(DrawCall call) {
        key = call.key;
        note("draw", key, valueOf(call.targets), call.count, call.baseVertex, call.instances);
        note(
                "raster",
                Stream.of(RasterState.Part.values()).map(call.raster::get).toList());
        for (int sampler = 0; sampler < PipelineKey.SAMPLERS; sampler++) {
            if ((call.samplers.mask >> sampler & 1) != 0) {
                note("sampler", sampler, call.samplers.images[sampler], call.samplers.states[sampler]);
            }
        }
        for (UniformData block : call.uniforms) {
            note("uniforms", IntBuffer.wrap(Arrays.copyOf(block.words, block.length)));
        }
        for (int stream = 0; stream < key.get(KeyField.STREAM_COUNT); stream++) {
            note("stream", valueOf(call.streams[stream]));
        }
        if (call.indexSize != 0) {
            note("indices", valueOf(call.indices));
        }
    }

    /** Any tokens are a shader that reads a position and a constant. The second is the mask of the colours it writes. */
    @Override
    public ShaderCode inspectShader(int[] tokens) {
        List<ShaderCode.Input> inputs = List.of(new ShaderCode.Input(0, D3DDECLUSAGE_POSITION, 0));
        return new ShaderCode(tokens, new ShaderCode.Usage(inputs, 0, 0, tokens[1], false, 1, false));
    }

    @Override
    public GpuInfo describe(BackendOptions options) {
        return INFO;
    }

    @Override
    public Backend open(BackendOptions options) {
        return this;
    }

    @Override
    public GpuInfo info() {
        return INFO;
    }

    @Override
    public GpuBuffer createBuffer(int size) {
        note("createBuffer", size);
        return new Handle(objects++);
    }

    @Override
    public void upload(GpuBuffer buffer, int offset, byte[] data, int start, int size) {
        note("upload", buffer, offset, copy(data, start, size));
    }

    @Override
    public GpuImage createImage(ImageDesc desc) {
        note("createImage", desc);
        return new Picture(objects++, desc);
    }

    @Override
    public void upload(ImageRegion region, byte[] data, int start) {
        note("upload", valueOf(region), copy(data, start, region.byteSize()));
    }

    @Override
    public void download(ImageRegion region, byte[] data) {
        note("download", valueOf(region));
    }

    @Override
    public GpuReadback createReadback(int size) {
        return new GpuReadback() {};
    }

    @Override
    public void download(ImageRegion region, GpuReadback memory) {
        note("download", valueOf(region));
    }

    @Override
    public void read(GpuReadback memory, int offset, byte[] data, int size) {
        note("read", offset, size);
    }

    @Override
    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        note("blit", valueOf(source), valueOf(destination), linear);
    }

    @Override
    public void discard(GpuImage image) {
        note("discard", image);
    }

    @Override
    public void generateMips(GpuImage image, boolean linear) {
        note("generateMips", image, linear);
    }

    @Override
    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil) {
        note("clear", valueOf(targets), left, top, right, bottom, flags, argb, z, stencil);
    }

    @Override
    public void processVertices(DrawCall call, float[] input, int vertexCount, float[] output) {
        note("processVertices", call.key, vertexCount);
    }

    @Override
    public GpuQuery beginOcclusion() {
        note("beginOcclusion");
        return new Handle(objects++);
    }

    @Override
    public void endOcclusion(GpuQuery query) {
        note("endOcclusion", query);
    }

    @Override
    public GpuQuery timestamp() {
        note("timestamp");
        return new Handle(objects++);
    }

    @Override
    public long result(GpuQuery query) {
        return 0;
    }

    @Override
    public long mark() {
        return 0;
    }

    @Override
    public void submit() {}

    @Override
    public boolean isFinished(long mark) {
        return true;
    }

    @Override
    public void await(long mark) {}

    @Override
    public void present() {
        if (lost) {
            throw new D3DException(D3DERR_DEVICELOST, "present: the device is lost");
        }
        note("present");
    }

    @Override
    public void name(GpuObject object, String name) {}

    @Override
    public void release(GpuObject object) {
        note("release", object);
    }

    /** Each object counts as one byte. */
    @Override
    public long availableMemory() {
        return Integer.MAX_VALUE - objects;
    }

    @Override
    public PipelineCounts pipelineCounts() {
        return new PipelineCounts(0, 0, 0, 0);
    }

    @Override
    public void close() {
        note("close");
    }
}
