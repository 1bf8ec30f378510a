package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.internal.backend.Backend;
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
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.ShaderCode;
import java.util.function.Function;
import java.util.function.Supplier;

/** Stands in front of a backend and remembers that it reported a loss, whichever call it was that met it. Draws and clears spell that out, because a lambda would allocate. */
final class LossWatch implements Backend {
    private final Backend backend;
    private boolean lost;

    LossWatch(Backend backend) {
        this.backend = backend;
    }

    boolean isLost() {
        return lost;
    }

    private D3DException noted(D3DException failure) {
        lost |= failure.code() == D3DERR_DEVICELOST;
        return failure;
    }

    private <T> T get(Supplier<T> call) {
        try {
            return call.get();
        } catch (D3DException e) {
            throw noted(e);
        }
    }

    private void run(Runnable call) {
        try {
            call.run();
        } catch (D3DException e) {
            throw noted(e);
        }
    }

    /** Runs an action on the backend itself, for code that knows its class. */
    <T> T unwrapped(Function<Backend, T> action) {
        return get(() -> action.apply(backend.itself()));
    }

    @Override
    public GpuInfo info() {
        return backend.info();
    }

    @Override
    public ShaderCode inspectShader(int[] tokens) {
        return backend.inspectShader(tokens);
    }

    @Override
    public GpuBuffer createBuffer(int size) {
        return get(() -> backend.createBuffer(size));
    }

    @Override
    public void upload(GpuBuffer buffer, byte[] data, int offset, int size) {
        run(() -> backend.upload(buffer, data, offset, size));
    }

    @Override
    public GpuImage createImage(ImageDesc desc) {
        return get(() -> backend.createImage(desc));
    }

    @Override
    public void upload(ImageRegion region, byte[] data) {
        run(() -> backend.upload(region, data));
    }

    @Override
    public void download(ImageRegion region, byte[] data) {
        run(() -> backend.download(region, data));
    }

    @Override
    public GpuReadback createReadback(int size) {
        return get(() -> backend.createReadback(size));
    }

    @Override
    public void download(ImageRegion region, GpuReadback memory) {
        run(() -> backend.download(region, memory));
    }

    @Override
    public void read(GpuReadback memory, int offset, byte[] data, int size) {
        backend.read(memory, offset, data, size);
    }

    @Override
    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        run(() -> backend.blit(source, destination, linear));
    }

    @Override
    public void generateMips(GpuImage image, boolean linear) {
        run(() -> backend.generateMips(image, linear));
    }

    @Override
    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int stencil) {
        try {
            backend.clear(targets, left, top, right, bottom, flags, argb, z, stencil);
        } catch (D3DException e) {
            throw noted(e);
        }
    }

    @Override
    public void draw(DrawCall call) {
        try {
            backend.draw(call);
        } catch (D3DException e) {
            throw noted(e);
        }
    }

    @Override
    public void processVertices(DrawCall call, float[] input, int vertexCount, float[] output) {
        run(() -> backend.processVertices(call, input, vertexCount, output));
    }

    @Override
    public GpuQuery beginOcclusion() {
        return get(() -> backend.beginOcclusion());
    }

    @Override
    public void endOcclusion(GpuQuery query) {
        run(() -> backend.endOcclusion(query));
    }

    @Override
    public GpuQuery timestamp() {
        return get(() -> backend.timestamp());
    }

    @Override
    public long result(GpuQuery query) {
        return get(() -> backend.result(query));
    }

    @Override
    public long mark() {
        return get(() -> backend.mark());
    }

    @Override
    public void submit() {
        run(() -> backend.submit());
    }

    @Override
    public boolean isFinished(long mark) {
        return get(() -> backend.isFinished(mark));
    }

    @Override
    public void await(long mark) {
        run(() -> backend.await(mark));
    }

    @Override
    public void present(GpuImage backBuffer, int interval) {
        run(() -> backend.present(backBuffer, interval));
    }

    @Override
    public void name(GpuObject object, String name) {
        run(() -> backend.name(object, name));
    }

    @Override
    public void release(GpuObject object) {
        backend.release(object);
    }

    @Override
    public long availableMemory() {
        return get(() -> backend.availableMemory());
    }

    @Override
    public PipelineCounts pipelineCounts() {
        return backend.pipelineCounts();
    }

    @Override
    public void close() {
        backend.close();
    }
}
