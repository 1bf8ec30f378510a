package dev.brume.awt;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.*;

import dev.brume.D3D9;
import dev.brume.D3DException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.Pointer;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkInstance;

/**
 * A native window or layer of our own that covers a canvas, and takes no input.
 *
 * <p>AWT destroys a canvas's window whenever the canvas leaves its parent, but Vulkan needs a window to outlive its
 * surface. A pane does: it is taken out of the old window and put into the next, even while another thread presents.
 * {@link #attach}, {@link #place} and {@link #detach} are called under AWT's tree lock.
 */
interface Pane {
    /** Creates a pane that is not shown. It runs {@code exposed}, on any thread, when it has lost its contents. */
    static Pane create(Runnable exposed) {
        if (Pointer.BITS32) {
            throw unavailable("this JVM has 32 bits; use a 64-bit one", null);
        }
        try {
            return switch (Platform.get()) {
                case WINDOWS -> new Win32Pane(exposed);
                case MACOSX -> new MetalPane();
                default -> new X11Pane(exposed);
            };
        } catch (LinkageError e) {
            throw unavailable(
                    "a native library did not load (" + e + "); add org.lwjgl:lwjgl with this system's classifier, "
                            + "such as natives-linux, in the version of the other LWJGL jars",
                    e);
        }
    }

    static D3DException unavailable(String problem, @Nullable Throwable cause) {
        String message = "BrumeCanvas: " + problem;
        return cause == null
                ? new D3DException(D3D9.D3DERR_NOTAVAILABLE, message)
                : new D3DException(D3D9.D3DERR_NOTAVAILABLE, message, cause);
    }

    /**
     * Calls one of Vulkan's functions that create a surface, and returns the surface or 0. Their structures all have a
     * type, a chain, flags, and then handles; and LWJGL 3.3.3 lacks the one for XCB.
     */
    static long surface(VkInstance instance, String function, int structureType, long... handles) {
        int header = 3 * Long.BYTES;
        try (MemoryStack stack = stackPush()) {
            ByteBuffer info = stack.calloc(Long.BYTES, header + handles.length * Long.BYTES);
            info.putInt(0, structureType);
            for (int i = 0; i < handles.length; i++) {
                info.putLong(header + i * Long.BYTES, handles[i]);
            }
            LongBuffer surface = stack.callocLong(1);
            long address = VK10.vkGetInstanceProcAddr(instance, function);
            int result = (int)
                    Natives.invoke(function, address, instance.address(), memAddress(info), NULL, memAddress(surface));
            return result == VK10.VK_SUCCESS ? surface.get(0) : NULL;
        }
    }

    /** Returns the instance extension that {@link #createSurface} needs. */
    String extension();

    long createSurface(VkInstance instance);

    /** Returns the window that JAWT's {@code platformInfo} describes. AWT is locked meanwhile, so this must not wait. */
    long parentIn(long platformInfo);

    void attach(long parent);

    /** Returns whether AWT gives an attached pane its place only when the canvas next changes size. */
    default boolean needsResize() {
        return false;
    }

    /** Sizes an attached pane, and shows or hides it. */
    void place(BrumeCanvas.Area area);

    /** Hides the pane and takes it out of its window, which may be destroyed as soon as this returns. */
    void detach();

    void destroy();
}
