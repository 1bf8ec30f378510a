package dev.brume.tools.replay;

import static dev.brume.D3D9.*;

import dev.brume.BaseTexture;
import dev.brume.Caps;
import dev.brume.Device;
import dev.brume.PresentParameters;
import dev.brume.Rect;
import dev.brume.StateBlock;
import dev.brume.Surface;
import dev.brume.SwapChain;
import dev.brume.SwapOptions;
import dev.brume.VertexBuffer;
import dev.brume.Viewport;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A device of the recording: Brume's, and what Direct3D has beyond it. Equal only to itself. */
final class RecordedDevice {
    private static final int PIXEL_SAMPLERS = 16;

    private final Device device;
    private final boolean extended;

    private final Caps caps;
    private boolean inScene;

    /** Wraps a device; an extended one is an {@code IDirect3DDevice9Ex}. */
    RecordedDevice(Device device, boolean extended) {
        this.device = device;
        this.extended = extended;

        this.caps = device.getDeviceCaps();
    }

    Device device() {
        return device;
    }

    SwapChain swapChain() {
        return device.getSwapChain(0);
    }

    /** Begins or ends a scene, unless that is so already: not every runtime ends a scene at a reset, as Brume does. */
    void setInScene(boolean wanted) {
        if (wanted == inScene) {
            return;
        }
        inScene = wanted;
        if (wanted) {
            device.beginScene();
        } else {
            device.endScene();
        }
    }

    /** Resets the device. An extended one keeps its state, all but what depends on the back buffer. */
    void reset(PresentParameters parameters, SwapOptions options) {
        setInScene(false);
        if (!extended) {
            device.reset(parameters, options);
            return;
        }
        Viewport before = device.getViewport();
        try (StateBlock state = device.createStateBlock(D3DSBT_ALL)) {
            device.reset(parameters, options);
            state.apply();
        }
        device.setViewport(new Viewport(0, 0, parameters.width(), parameters.height(), before.minZ(), before.maxZ()));
        device.setScissorRect(new Rect(0, 0, parameters.width(), parameters.height()));
    }

    /** Returns whether an object, or a surface of it, is bound anywhere. */
    boolean binds(Object root) {
        if (root instanceof BaseTexture) {
            return any(0, PIXEL_SAMPLERS, i -> root.equals(device.getTexture(i)))
                    || any(
                            D3DVERTEXTEXTURESAMPLER0,
                            D3DVERTEXTEXTURESAMPLER3 + 1,
                            i -> root.equals(device.getTexture(i)))
                    || drawsTo(root);
        }
        if (root instanceof VertexBuffer) {
            return any(
                    0,
                    caps.maxStreams,
                    i -> root.equals(device.getStreamSource(i).buffer()));
        }
        if (root instanceof SwapChain chain) {
            return any(0, chain.getSwapOptions().backBufferCount(), i -> drawsTo(chain.getBackBuffer(i)));
        }
        return drawsTo(root)
                || root.equals(device.getIndices())
                || root.equals(device.getVertexDeclaration())
                || root.equals(device.getVertexShader())
                || root.equals(device.getPixelShader());
    }

    private boolean drawsTo(Object root) {
        return isPartOf(device.getDepthStencilSurface(), root)
                || any(0, caps.numSimultaneousRTs, i -> isPartOf(device.getRenderTarget(i), root));
    }

    private static boolean isPartOf(@Nullable Surface surface, Object root) {
        return surface != null && (root.equals(surface) || root.equals(surface.getContainer()));
    }

    private static boolean any(int from, int to, IntPredicate test) {
        return IntStream.range(from, to).anyMatch(test);
    }
}
