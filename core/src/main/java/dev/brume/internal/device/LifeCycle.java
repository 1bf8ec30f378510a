package dev.brume.internal.device;

import static dev.brume.D3D9.*;

import dev.brume.D3DException;
import dev.brume.PresentParameters;
import dev.brume.Surface;
import dev.brume.SwapOptions;
import dev.brume.internal.Turn;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.resource.BackBuffers;
import dev.brume.internal.resource.Context;
import dev.brume.internal.resource.SurfaceResource;
import dev.brume.internal.stream.CommandStream;
import java.lang.ref.Cleaner;
import java.util.function.Function;

/** Resetting, recovering and closing a device. */
final class LifeCycle {
    private static final System.Logger LOG = System.getLogger("dev.brume");
    private static final Cleaner CLEANER = Cleaner.create();

    private final Context context;
    private final Setters setters;
    private final TargetCalls targets;
    private final Runnable resetState;
    private final Closer closer;
    private final Cleaner.Cleanable cleanable;

    /** {@code resetState} puts all that a reset affects back to its default, but for the targets. */
    LifeCycle(Context context, Setters setters, TargetCalls targets, Runnable resetState) {
        this.context = context;
        this.setters = setters;
        this.targets = targets;
        this.resetState = resetState;
        closer = new Closer(context.stream);
        cleanable = CLEANER.register(context.device, closer);
    }

    void reset(PresentParameters parameters) {
        try (Turn turn = context.turn()) {
            context.enter("reset");
            reset(parameters, targets.chain.getSwapOptions());
        }
    }

    void reset(PresentParameters parameters, SwapOptions options) {
        try (Turn turn = context.turn()) {
            context.enter("reset");
            context.stream.settle("reset");
            BackBuffers next = context.stream.isLost()
                    ? recover(parameters, options)
                    : new BackBuffers(context, "reset", parameters, options);
            resetState.run();
            targets.replace(next);
        }
    }

    /** Opens a new backend. Until a reset succeeds the device stays lost, as its draw state names the old one's objects. */
    private BackBuffers recover(PresentParameters parameters, SwapOptions options) {
        context.recover();
        try {
            return new BackBuffers(context, "reset", parameters, options);
        } catch (D3DException e) {
            context.stream.lose();
            throw e;
        }
    }

    int testCooperativeLevel() {
        try (Turn turn = context.turn()) {
            context.enter("testCooperativeLevel");
            return context.stream.isLost() ? D3DERR_DEVICENOTRESET : D3D_OK;
        }
    }

    <T> T withBackend(String call, Function<Backend, T> action) {
        try (Turn turn = context.turn()) {
            context.enter(call);
            return context.gpu().inOrder(call, backend -> action.apply(backend.itself()));
        }
    }

    Surface adopt(GpuImage image, int format) {
        try (Turn turn = context.turn()) {
            return SurfaceResource.adopt(context, image, format);
        }
    }

    void close() {
        try (Turn turn = context.turn()) {
            if (!context.isClosed()) {
                context.markClosed();
                setters.close();
                closer.forgotten = false;
                cleanable.clean();
            }
        }
    }

    /** Closes the stream, for {@link #close} or for a device that became unreachable without it. */
    private static final class Closer implements Runnable {
        private final CommandStream stream;
        private volatile boolean forgotten = true;

        Closer(CommandStream stream) {
            this.stream = stream;
        }

        @Override
        public void run() {
            if (forgotten) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "a Device was never closed; its resources are freed now. Call close(), or use try-with-resources");
            }
            stream.close();
        }
    }
}
