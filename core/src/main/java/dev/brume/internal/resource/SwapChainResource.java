package dev.brume.internal.resource;

import static dev.brume.D3D9.*;

import dev.brume.GammaRamp;
import dev.brume.LockedRect;
import dev.brume.Pixels;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.internal.Errors;
import dev.brume.internal.Names;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.GpuWindow;
import dev.brume.internal.stream.CommandStream;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A swap chain: the device's own, or an additional one. */
public final class SwapChainResource extends Child implements SwapChain, GpuCopy {
    private final Function<Backend, @Nullable GpuWindow> opener;
    private final @Nullable Runnable endOfFrame;
    private final FrontBuffer front;
    private BackBuffers buffers;
    private GammaRamp ramp = GammaRamp.IDENTITY;
    private @Nullable GpuWindow window;

    /** Whether the current backend was asked for the window. */
    private boolean opened;

    private SwapChainResource(
            Context context,
            BackBuffers buffers,
            Function<Backend, @Nullable GpuWindow> opener,
            @Nullable Runnable endOfFrame) {
        super(context);
        this.buffers = buffers;
        this.opener = opener;
        this.endOfFrame = endOfFrame;
        front = new FrontBuffer(context);
    }

    /** Creates the device's own chain, which runs {@code endOfFrame} whenever it presents. */
    public static SwapChainResource ofDevice(Context context, BackBuffers buffers, Runnable endOfFrame) {
        SwapChainResource chain = new SwapChainResource(context, buffers, Backend::window, endOfFrame);
        chain.window();
        return chain;
    }

    /** Creates an additional chain, whose window, if it has one, {@code opener} opens on each backend. */
    public static SwapChain additional(
            Context context,
            PresentParameters parameters,
            SwapOptions options,
            Function<Backend, @Nullable GpuWindow> opener) {
        PresentParameters colorOnly =
                Errors.present(context.call(), "parameters", parameters).withDepthStencilFormat(D3DFMT_UNKNOWN);
        SwapChainResource chain = new SwapChainResource(
                context, new BackBuffers(context, context.call(), colorOnly, options), opener, null);
        try {
            chain.window();
        } catch (RuntimeException e) {
            chain.release();
            throw e;
        }
        return chain;
    }

    public BackBuffers buffers() {
        return buffers;
    }

    /** Takes new buffers at a reset. */
    public void replace(BackBuffers next) {
        front.release();
        buffers.release();
        buffers = next;
    }

    private @Nullable GpuWindow window() {
        if (!opened) {
            context.gpu().outOfOrder(context.call(), backend -> {
                window = opener.apply(backend);
                return this;
            });
            opened = true;
            context.track(this);
        }
        return window;
    }

    @Override
    public void present() {
        present(null, null);
    }

    @Override
    public void present(@Nullable Rect sourceRect, @Nullable Rect destinationRect) {
        try (Turn turn = context.turn()) {
            enter("present");
            CommandStream gpu = context.gpu();
            GpuWindow shownIn = window();
            GpuImage picture = picture(shownIn, sourceRect, destinationRect).gpuImage();
            if (endOfFrame != null) {
                endOfFrame.run();
            }
            context.storage.trim();
            if (shownIn == null) {
                gpu.present();
            } else {
                gpu.present("present", shownIn, picture, buffers.parameters.presentationInterval(), ramp);
            }
            buffers.rotate();
        }
    }

    /** Returns what the whole window is to show. */
    private SurfaceResource picture(@Nullable GpuWindow shownIn, @Nullable Rect source, @Nullable Rect destination) {
        SurfaceResource back = buffers.color(0);
        SurfaceResource kept = front.surface();
        if (kept == null
                && source == null
                && destination == null
                && buffers.options.swapEffect() != D3DSWAPEFFECT_COPY) {
            return back;
        }
        int width = shownIn == null ? 0 : shownIn.width();
        int height = shownIn == null ? 0 : shownIn.height();
        if (width <= 0 || height <= 0) {
            SurfaceResource like = kept == null ? back : kept;
            return front.update(back, source, destination, like.width(), like.height());
        }
        return front.update(back, source, destination, width, height);
    }

    @Override
    public Surface getBackBuffer(int index) {
        try (Turn turn = context.turn()) {
            enter("getBackBuffer");
            Errors.inRange("getBackBuffer", "index", index, 0, buffers.options.backBufferCount() - 1);
            return buffers.color(index);
        }
    }

    @Override
    public void getFrontBufferData(Surface destination) {
        try (Turn turn = context.turn()) {
            String call = "getFrontBufferData";
            enter(call);
            SurfaceResource to = Child.own(context, call, "destination", destination, SurfaceResource.class);
            if (to.format() != D3DFMT_A8R8G8B8 || to.pool() < D3DPOOL_SYSTEMMEM) {
                throw Errors.invalid(
                        "%s: the destination is %s in %s; create it with D3DFMT_A8R8G8B8 in D3DPOOL_SYSTEMMEM",
                        call, Names.of("D3DFMT_", to.format()), Names.of("D3DPOOL_", to.pool()));
            }
            SurfaceResource from = Objects.requireNonNullElse(front.surface(), buffers.last());
            if (from.level.isLocked() || to.level.isLocked()) {
                throw Errors.invalid("%s: the destination or the back buffer is locked; unlock it first", call);
            }
            Pixels shown = new Copies(context).readPixels(from).opaque();
            LockedRect locked = to.lockRect(null, 0);
            for (int y = 0; y < Math.min(to.height(), shown.height()); y++) {
                for (int x = 0; x < Math.min(to.width(), shown.width()); x++) {
                    locked.bits().putInt(y * locked.pitch() + x * Integer.BYTES, shown.get(x, y));
                }
            }
            to.unlockRect();
        }
    }

    @Override
    public void setGammaRamp(GammaRamp newRamp) {
        try (Turn turn = context.turn()) {
            enter("setGammaRamp");
            ramp = Errors.present("setGammaRamp", "ramp", newRamp);
        }
    }

    @Override
    public GammaRamp getGammaRamp() {
        try (Turn turn = context.turn()) {
            enter("getGammaRamp");
            return ramp;
        }
    }

    @Override
    public PresentParameters getPresentParameters() {
        try (Turn turn = context.turn()) {
            enter("getPresentParameters");
            return buffers.parameters;
        }
    }

    @Override
    public SwapOptions getSwapOptions() {
        try (Turn turn = context.turn()) {
            enter("getSwapOptions");
            return buffers.options;
        }
    }

    @Override
    boolean isOwned() {
        return endOfFrame != null;
    }

    @Override
    public void forget() {
        window = null;
        opened = false;
    }

    @Override
    protected void dispose() {
        if (window != null) {
            context.stream.closeWindow(window);
        }
        forget();
        context.untrack(this);
        front.release();
        buffers.release();
    }
}
