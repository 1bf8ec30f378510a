package dev.brume.awt;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.macosx.ObjCRuntime.*;
import static org.lwjgl.vulkan.EXTMetalSurface.*;

import org.lwjgl.vulkan.VkInstance;

/** A {@code CAMetalLayer} on macOS, where AWT itself places the layer that it is given, and keeps its contents. */
final class MetalPane implements Pane {
    private final long sender = getLibrary().getFunctionAddress("objc_msgSend");
    private final long layer = send(objc_getClass("CAMetalLayer"), "new");
    /** The {@code JAWT_SurfaceLayers} that holds the layer, retained. */
    private long holder;

    private long send(long receiver, String selector, Number... arguments) {
        Number[] all = new Number[arguments.length + 2];
        all[0] = receiver;
        all[1] = sel_getUid(selector);
        System.arraycopy(arguments, 0, all, 2, arguments.length);
        return Natives.invoke("objc_msgSend", sender, all);
    }

    /** AWT changes its layers on the main thread, and this joins the same queue. */
    private void setLayer(long value) {
        send(holder, "performSelectorOnMainThread:withObject:waitUntilDone:", sel_getUid("setLayer:"), value, 0);
    }

    @Override
    public String extension() {
        return VK_EXT_METAL_SURFACE_EXTENSION_NAME;
    }

    @Override
    public long createSurface(VkInstance instance) {
        return Pane.surface(
                instance, "vkCreateMetalSurfaceEXT", VK_STRUCTURE_TYPE_METAL_SURFACE_CREATE_INFO_EXT, layer);
    }

    @Override
    public long parentIn(long platformInfo) {
        return send(platformInfo, "retain");
    }

    @Override
    public void attach(long parent) {
        holder = parent;
        setLayer(layer);
    }

    @Override
    public boolean needsResize() {
        return true;
    }

    @Override
    public void place(BrumeCanvas.Area area) {
        send(layer, "setContentsScale:", area.scale());
        send(layer, "setHidden:", area.showing() ? 0 : 1);
        // This thread has no run loop that would commit the changes.
        send(objc_getClass("CATransaction"), "flush");
    }

    @Override
    public void detach() {
        setLayer(NULL);
        send(holder, "release");
        holder = NULL;
    }

    @Override
    public void destroy() {
        send(layer, "release");
    }
}
