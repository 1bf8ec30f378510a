package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.Adapter;
import dev.brume.Caps;
import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Explanation;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Readback;
import dev.brume.Rect;
import dev.brume.Statistics;
import dev.brume.Surface;
import dev.brume.VertexBuffer;
import dev.brume.VertexDeclaration;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.BackendAccess;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.PipelineCounts;
import dev.brume.internal.draw.Drawing;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.resource.BackendLink;
import dev.brume.internal.resource.Child;
import dev.brume.internal.resource.ReadbackResource;
import dev.brume.internal.resource.SurfaceResource;
import java.awt.image.BufferedImage;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Device}: its life cycle, its targets, and the calls that draw. */
final class DeviceFront extends ResourceCalls implements BackendAccess {
    private static final System.Logger LOG = System.getLogger("dev.brume");
    private static final Cleaner CLEANER = Cleaner.create();
    private static final List<Rect> EVERYWHERE = List.of(new Rect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE));

    private final BackendLink link;
    private final Drawing drawing;
    private final Readback reader = new ReadbackResource(context, "readPixels", "readPixels");
    private final Closer closer;
    private final Cleaner.Cleanable cleanable;
    private BackBuffers backBuffers;
    private boolean inScene;

    DeviceFront(BackendLink link, PresentParameters parameters, boolean forceWFog) {
        super(link);
        this.link = link;
        drawing = new Drawing(context, forceWFog);
        backBuffers = BackBuffers.create(context, "create", parameters);
        bindBackBuffers();
        closer = new Closer(link);
        cleanable = CLEANER.register(this, closer);
    }

    private void bindBackBuffers() {
        for (int index = 0; index < PipelineKey.TARGETS; index++) {
            drawing.targets.setColor(index, index == 0 ? backBuffers.color() : null);
        }
        drawing.targets.setDepth(backBuffers.depth());
        state.set(D3DRS_ZENABLE, backBuffers.depth() != null ? D3DZB_TRUE : D3DZB_FALSE);
    }

    @Override
    public Adapter adapter() {
        return new AdapterInfo(context.formats);
    }

    @Override
    public Caps getDeviceCaps() {
        return CapsTable.of(context.formats.info());
    }

    @Override
    public synchronized Surface getBackBuffer() {
        context.enter("getBackBuffer");
        return backBuffers.color();
    }

    private void checkTargetIndex(String call, int index) {
        context.enter(call);
        Errors.inRange(call, "index", index, 0, PipelineKey.TARGETS - 1);
    }

    private @Nullable SurfaceResource target(String call, @Nullable Surface surface, int usage) {
        SurfaceResource own = Child.ownOrNull(context, call, "surface", surface, SurfaceResource.class);
        if (own != null && (own.usage() & usage) == 0) {
            throw Errors.invalid(
                    "%s: the surface has usage 0x%X; create it with %s",
                    call, own.usage(), Names.of("D3DUSAGE_", usage));
        }
        return own;
    }

    @Override
    public synchronized void setRenderTarget(int index, @Nullable Surface surface) {
        String call = "setRenderTarget";
        checkTargetIndex(call, index);
        if (index == 0) {
            Errors.present(call, "render target 0", surface);
        } else if (surface != null && index >= CapsTable.renderTargets(context.formats.info())) {
            throw Errors.unavailable(
                    "%s: index is %d, but this GPU has one render target (numSimultaneousRTs); use 0", call, index);
        }
        drawing.targets.setColor(index, target(call, surface, D3DUSAGE_RENDERTARGET));
    }

    @Override
    public synchronized @Nullable Surface getRenderTarget(int index) {
        checkTargetIndex("getRenderTarget", index);
        return drawing.targets.boundColor(index);
    }

    @Override
    public synchronized void setDepthStencilSurface(@Nullable Surface surface) {
        context.enter("setDepthStencilSurface");
        drawing.targets.setDepth(target("setDepthStencilSurface", surface, D3DUSAGE_DEPTHSTENCIL));
    }

    @Override
    public synchronized @Nullable Surface getDepthStencilSurface() {
        context.enter("getDepthStencilSurface");
        return drawing.targets.depth();
    }

    @Override
    public synchronized void beginScene() {
        context.enter("beginScene");
        if (inScene) {
            throw Errors.invalid("beginScene: a scene has begun already; call endScene first");
        }
        inScene = true;
    }

    @Override
    public synchronized void endScene() {
        context.enter("endScene");
        if (!inScene) {
            throw Errors.invalid("endScene: no scene has begun; call beginScene first");
        }
        inScene = false;
        context.flush();
    }

    @Override
    public void clear(int flags, int color, float z, int stencil) {
        clear(EVERYWHERE, flags, color, z, stencil);
    }

    @Override
    public synchronized void clear(List<Rect> rects, int flags, int color, float z, int stencil) {
        context.enter("clear");
        drawing.clearing.clear(Errors.present("clear", "rects", rects), flags, color, z, stencil);
    }

    @Override
    public synchronized void drawPrimitive(int primitiveType, int startVertex, int primitiveCount) {
        drawing.drawPrimitive(primitiveType, startVertex, primitiveCount);
    }

    @Override
    public synchronized void drawIndexedPrimitive(
            int primitiveType,
            int baseVertexIndex,
            int minVertexIndex,
            int numVertices,
            int startIndex,
            int primitiveCount) {
        drawing.drawIndexedPrimitive(primitiveType, baseVertexIndex, startIndex, primitiveCount);
    }

    @Override
    public synchronized void drawPrimitiveUP(int primitiveType, int primitiveCount, ByteBuffer vertices, int stride) {
        drawing.drawPrimitiveUP(primitiveType, primitiveCount, vertices, stride);
    }

    @Override
    public synchronized void drawIndexedPrimitiveUP(
            int primitiveType,
            int minVertexIndex,
            int numVertices,
            int primitiveCount,
            ByteBuffer indices,
            int indexFormat,
            ByteBuffer vertices,
            int stride) {
        drawing.drawIndexedPrimitiveUP(primitiveType, primitiveCount, indices, indexFormat, vertices, stride);
    }

    @Override
    public synchronized void processVertices(
            int sourceStartIndex,
            int destinationIndex,
            int vertexCount,
            VertexBuffer destination,
            @Nullable VertexDeclaration declaration,
            int flags) {
        drawing.processVertices(sourceStartIndex, destinationIndex, vertexCount, destination, declaration, flags);
    }

    @Override
    public synchronized void present() {
        context.enter("present");
        context.gpu()
                .present(
                        backBuffers.color().gpuImage(), backBuffers.parameters().presentationInterval());
    }

    @Override
    public synchronized Pixels readPixels() {
        return readPixels(backBuffers.color());
    }

    @Override
    public synchronized Pixels readPixels(Surface surface) {
        context.enter("readPixels");
        return copies.readPixels(surface);
    }

    @Override
    public synchronized void readPixels(Surface surface, int[] argb) {
        reader.request(surface);
        reader.read(argb);
    }

    @Override
    public synchronized void readPixels(Surface surface, ByteBuffer destination) {
        reader.request(surface);
        reader.read(destination);
    }

    @Override
    public synchronized void readPixels(Surface surface, BufferedImage destination) {
        reader.request(surface);
        reader.read(destination);
    }

    @Override
    public synchronized Readback createReadback() {
        context.enter("createReadback");
        return new ReadbackResource(context, "Readback.request", "Readback.read");
    }

    @Override
    public synchronized void reset(PresentParameters parameters) {
        context.enter("reset");
        if (!link.isLost()) {
            context.flush();
        }
        BackBuffers next = link.isLost() ? recover(parameters) : BackBuffers.create(context, "reset", parameters);
        backBuffers.release();
        backBuffers = next;
        inScene = false;
        resetState();
        bindBackBuffers();
    }

    /** Opens a new backend. Until a reset succeeds the device stays lost, as its draw state names the old one's objects. */
    private BackBuffers recover(PresentParameters parameters) {
        drawing.discardHeld();
        context.recover();
        try {
            return BackBuffers.create(context, "reset", parameters);
        } catch (D3DException e) {
            link.close();
            throw e;
        }
    }

    @Override
    public synchronized PresentParameters getPresentParameters() {
        context.enter("getPresentParameters");
        return backBuffers.parameters();
    }

    @Override
    public synchronized int testCooperativeLevel() {
        context.enter("testCooperativeLevel");
        return link.isLost() ? D3DERR_DEVICENOTRESET : D3D_OK;
    }

    @Override
    public synchronized int validateDevice() {
        context.enter("validateDevice");
        drawing.validate();
        return 1;
    }

    @Override
    public synchronized Explanation explain() {
        context.enter("explain");
        return drawing.explain();
    }

    @Override
    public synchronized Statistics statistics() {
        context.enter("statistics");
        if (!link.isLost()) {
            context.flush();
        }
        PipelineCounts counts = link.pipelineCounts();
        return new Counts(
                drawing.draws(),
                drawing.batches(),
                counts.hits(),
                counts.misses(),
                counts.compiled(),
                Duration.ofNanos(counts.compileNanos()));
    }

    @Override
    public synchronized <T> T withBackend(String call, Function<Backend, T> action) {
        context.enter(call);
        context.gpu();
        return link.unwrapped(action);
    }

    @Override
    public synchronized Surface adopt(GpuImage image, int format) {
        return SurfaceResource.adopt(context, image, format);
    }

    @Override
    public synchronized void close() {
        if (!context.isClosed()) {
            drawing.discardHeld();
            context.markClosed();
            closer.forgotten = false;
            cleanable.clean();
        }
    }

    private record Counts(long draws, long batches, long hits, long misses, long pipelines, Duration compileTime)
            implements Statistics {}

    /** Closes the backend, for {@link #close} or for a device that became unreachable without it. */
    private static final class Closer implements Runnable {
        private final BackendLink link;
        private volatile boolean forgotten = true;

        Closer(BackendLink link) {
            this.link = link;
        }

        @Override
        public void run() {
            if (forgotten) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "a Device was never closed; its resources are freed now. Call close(), or use try-with-resources");
            }
            link.close();
        }
    }
}
