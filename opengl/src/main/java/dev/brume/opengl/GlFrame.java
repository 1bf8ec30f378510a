package dev.brume.opengl;

import static dev.brume.D3D9.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.brume.D3DException;
import dev.brume.Device;
import dev.brume.Surface;
import dev.brume.SurfaceDesc;
import dev.brume.vulkan.internal.share.Sharing;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * What a device drew, in OpenGL. Each frame, {@link #update} it, and then {@link #draw} it or use its textures.
 *
 * <p>Where both drivers can, the pixels pass through shared memory and stay on the GPU. Otherwise they are copied without
 * waiting, so that the frame may be up to three updates old; {@link #finish} catches up.
 *
 * <p>Every call needs the OpenGL context, of version 3.2 or later, that was current at the creation, and leaves its state
 * as it was. The surfaces may change in size and format at any update. Through a device loss, OpenGL keeps the last frame.
 */
public final class GlFrame implements AutoCloseable {
    private static final String UPDATE = "GlFrame.update";

    private final Device device;
    private final boolean mayShare;
    private final GlState state;
    private final Painter painter;
    private @Nullable Sharing sharing;
    private @Nullable Route route;
    private @Nullable Upright upright;
    private boolean closed;

    private GlFrame(String call, Device device, boolean mayShare) {
        this.device = present(call, "device", device);
        this.mayShare = mayShare;
        GLCapabilities capabilities = capabilities(call);
        if (!capabilities.OpenGL32) {
            throw new D3DException(
                    D3DERR_NOTAVAILABLE,
                    call + ": the context has OpenGL " + glGetString(GL_VERSION) + "; create one of 3.2 or later");
        }
        state = new GlState(capabilities);
        painter = new Painter();
    }

    /** Creates a frame that shares memory if it can. */
    public static GlFrame of(Device device) {
        return new GlFrame("GlFrame.of", device, true);
    }

    /** Creates a frame that always copies, for a driver that shares badly or a program that must not wait. */
    public static GlFrame copying(Device device) {
        return new GlFrame("GlFrame.copying", device, false);
    }

    /**
     * Takes what a render target and a depth surface now hold, with their samples resolved and 8 bits to a channel. The
     * device may draw to them again at once. With shared memory, and for the first frame of a size, this waits for the
     * device's drawing.
     *
     * @param depth at least as large as {@code color}, or null for colours alone
     */
    public void update(Surface color, @Nullable Surface depth) {
        check(UPDATE);
        SurfaceDesc colorDesc = describe("color", color, D3DUSAGE_RENDERTARGET, "a render target");
        SurfaceDesc depthDesc =
                depth == null ? null : describe("depth", depth, D3DUSAGE_DEPTHSTENCIL, "a depth surface");
        if (depthDesc != null && (depthDesc.width() < colorDesc.width() || depthDesc.height() < colorDesc.height())) {
            throw invalid(
                    UPDATE,
                    "depth is " + depthDesc.width() + " x " + depthDesc.height() + "; pass a surface of at least "
                            + colorDesc.width() + " x " + colorDesc.height());
        }
        state.enter();
        try {
            if (route != null && carries(route, colorDesc, depthDesc)) {
                route.send(color, depth);
                receive(route, false);
            } else {
                changeTo(open(colorDesc, depthDesc), color, depth);
            }
        } finally {
            state.leave();
        }
    }

    private SurfaceDesc describe(String name, Surface surface, int usage, String kind) {
        if (present(UPDATE, name, surface).getDevice() != device) {
            throw invalid(UPDATE, name + " belongs to another device; create a GlFrame for each device");
        }
        SurfaceDesc desc = surface.getDesc();
        if ((desc.usage() & usage) == 0) {
            throw invalid(UPDATE, name + " has usage 0x" + Integer.toHexString(desc.usage()) + "; pass " + kind);
        }
        return desc;
    }

    private static boolean carries(Route route, SurfaceDesc color, @Nullable SurfaceDesc depth) {
        Plane depths = route.depth();
        return route.isUsable()
                && route.color().desc().equals(color)
                && (depths == null ? depth == null : depths.desc().equals(depth));
    }

    private Route open(SurfaceDesc color, @Nullable SurfaceDesc depth) {
        if (mayShare && (sharing == null || !sharing.isCurrent())) {
            sharing = Sharing.open(device, UPDATE);
        }
        Route shared = sharing == null ? null : SharedRoute.open(sharing, color, depth);
        return shared != null ? shared : new CopyRoute(device, color, depth);
    }

    /** The old route stays until the new one holds a frame, so that a failure leaves the last picture. */
    private void changeTo(Route next, Surface color, @Nullable Surface depth) {
        Route spare = next;
        try {
            next.send(color, depth);
            receive(next, true);
            spare = route;
            route = next;
        } finally {
            if (spare != null) {
                spare.close();
            }
        }
    }

    private void receive(Route from, boolean wait) {
        if (from.receive(wait) && upright != null) {
            upright.fill(painter, from);
            state.restoreTarget();
        }
    }

    /** Waits until OpenGL has the last update. With shared memory it has that already. */
    public void finish() {
        Route current = enter("GlFrame.finish");
        try {
            receive(current, true);
        } finally {
            state.leave();
        }
    }

    /**
     * Draws the frame over the viewport of the bound framebuffer, without blending or gamma. If it has depths, they are
     * tested with {@code GL_LEQUAL} and written, so the engine's solid objects may be drawn before or after.
     */
    public void draw() {
        Route current = enter("GlFrame.draw");
        try {
            receive(current, false);
            painter.paint(current, current.depth() == null ? GL_NONE : GL_LEQUAL);
        } finally {
            state.leave();
        }
    }

    /**
     * Returns a {@code GL_RGBA8} texture of the colours, with the bottom row first as OpenGL has it. Its name lasts until
     * {@link #close}. From the first call on, each new frame is drawn into it, which {@link #draw} does not need.
     */
    public int colorTexture() {
        return textures("GlFrame.colorTexture").color;
    }

    /** As {@link #colorTexture}, for a {@code GL_DEPTH_COMPONENT32F} texture. Without a depth surface it holds 1. */
    public int depthTexture() {
        return textures("GlFrame.depthTexture").depth;
    }

    private Upright textures(String call) {
        Route current = enter(call);
        try {
            receive(current, false);
            if (upright == null) {
                upright = new Upright();
                upright.fill(painter, current);
            }
            return upright;
        } finally {
            state.leave();
        }
    }

    /** Returns whether the last update went through shared memory. */
    public boolean isShared() {
        return route instanceof SharedRoute;
    }

    /** Frees the textures, before or after the device is closed. A second call does nothing. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        check("GlFrame.close");
        closed = true;
        painter.close();
        if (upright != null) {
            upright.close();
        }
        if (route != null) {
            route.close();
        }
    }

    private Route enter(String call) {
        check(call);
        if (route == null) {
            throw invalid(call, "there is no frame yet; call update first");
        }
        state.enter();
        return route;
    }

    private void check(String call) {
        if (closed) {
            throw invalid(call, "the frame is closed; close it only after its last use");
        }
        capabilities(call);
    }

    /** LWJGL ends the process when OpenGL is called on a thread without capabilities. */
    private static GLCapabilities capabilities(String call) {
        try {
            return GL.getCapabilities();
        } catch (IllegalStateException e) {
            throw new D3DException(
                    D3DERR_INVALIDCALL,
                    call + ": this thread has no OpenGL context; call from the engine's rendering thread, or after"
                            + " GL.createCapabilities",
                    e);
        }
    }

    private static <T> T present(String call, String name, @Nullable T value) {
        if (value == null) {
            throw invalid(call, name + " is null; pass one");
        }
        return value;
    }

    private static D3DException invalid(String call, String problem) {
        return new D3DException(D3DERR_INVALIDCALL, call + ": " + problem);
    }
}
