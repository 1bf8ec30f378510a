package dev.brume.awt;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.*;
import static org.lwjgl.vulkan.KHRWin32Surface.*;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.jawt.JAWTWin32DrawingSurfaceInfo;
import org.lwjgl.system.windows.MSG;
import org.lwjgl.system.windows.WNDCLASSEX;
import org.lwjgl.vulkan.VkInstance;

/**
 * A child window on Windows. It is disabled, so its mouse messages go to the canvas. A window belongs to the thread that
 * created it, so each has a thread that does nothing but answer its messages.
 */
final class Win32Pane implements Pane {
    private static final String CLASS_NAME = "BrumeCanvas";
    private static final long HWND_MESSAGE = -3;
    private static final int WS_CHILD = 0x40000000;
    private static final int WS_DISABLED = 0x08000000;
    private static final int WS_EX_NOPARENTNOTIFY = 0x4;
    private static final int SW_HIDE = 0;
    private static final int SW_SHOWNA = 8;
    private static final int WM_PAINT = 0xF;
    private static final int WM_APP = 0x8000;

    private final Natives user = new Natives("user32");
    private final long module = new Natives("kernel32").call("GetModuleHandleW", NULL);
    private final long window;

    Win32Pane(Runnable exposed) {
        CompletableFuture<Long> created = new CompletableFuture<>();
        Thread thread = new Thread(() -> serve(created, exposed), "Brume canvas events");
        thread.setDaemon(true);
        thread.start();
        window = created.join();
        if (window == NULL) {
            throw Pane.unavailable("Windows did not create a window; run in an interactive session", null);
        }
    }

    private void serve(CompletableFuture<Long> created, Runnable exposed) {
        try (MemoryStack stack = stackPush()) {
            ByteBuffer name = stack.UTF16(CLASS_NAME);
            WNDCLASSEX type = WNDCLASSEX
                    .calloc(stack)
                    .cbSize(WNDCLASSEX.SIZEOF)
                    .hInstance(module)
                    .lpszClassName(name);
            memPutAddress(type.address() + WNDCLASSEX.LPFNWNDPROC, user.address("DefWindowProcW"));
            // For each pane but the first this fails, as the class exists.
            user.call("RegisterClassExW", type.address());
            long handle = user.call(
                    "CreateWindowExW",
                    WS_EX_NOPARENTNOTIFY,
                    memAddress(name),
                    NULL,
                    WS_CHILD | WS_DISABLED,
                    0,
                    0,
                    1,
                    1,
                    HWND_MESSAGE,
                    NULL,
                    module,
                    NULL);
            created.complete(handle);
            MSG message = MSG.calloc(stack);
            while (handle != NULL && (int) user.call("GetMessageW", message.address(), NULL, 0, 0) > 0) {
                if (message.message() == WM_APP && message.hwnd() == handle) {
                    user.call("DestroyWindow", handle);
                    return;
                }
                user.call("DispatchMessageW", message.address());
                if (message.message() == WM_PAINT) {
                    exposed.run();
                }
            }
        } finally {
            created.complete(NULL);
        }
    }

    @Override
    public String extension() {
        return VK_KHR_WIN32_SURFACE_EXTENSION_NAME;
    }

    @Override
    public long createSurface(VkInstance instance) {
        return Pane.surface(
                instance, "vkCreateWin32SurfaceKHR", VK_STRUCTURE_TYPE_WIN32_SURFACE_CREATE_INFO_KHR, module, window);
    }

    @Override
    public long parentIn(long platformInfo) {
        return JAWTWin32DrawingSurfaceInfo.create(platformInfo).hwnd();
    }

    @Override
    public void attach(long parent) {
        user.call("SetParent", window, parent);
        user.call("ShowWindow", window, SW_SHOWNA);
    }

    @Override
    public void place(BrumeCanvas.Area area) {
        user.call("MoveWindow", window, 0, 0, Math.max(1, area.width()), Math.max(1, area.height()), 1);
    }

    @Override
    public void detach() {
        user.call("ShowWindow", window, SW_HIDE);
        user.call("SetParent", window, HWND_MESSAGE);
    }

    @Override
    public void destroy() {
        user.call("PostMessageW", window, WM_APP, 0, 0);
    }
}
