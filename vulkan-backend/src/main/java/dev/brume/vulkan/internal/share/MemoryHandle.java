package dev.brume.vulkan.internal.share;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.vulkan.internal.context.Vk;
import java.nio.IntBuffer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.vulkan.KHRExternalMemoryFd;
import org.lwjgl.vulkan.KHRExternalMemoryWin32;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryGetFdInfoKHR;
import org.lwjgl.vulkan.VkMemoryGetWin32HandleInfoKHR;

/** The operating system's way to name a GPU's memory. */
public enum MemoryHandle {
    /** A file descriptor, which the importer takes over. */
    FD(VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT),
    /** An NT handle, which the importer only borrows. */
    WIN32(VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT);

    final int type;

    MemoryHandle(int type) {
        this.type = type;
    }

    /** Returns the kind whose extension a device has enabled. */
    static @Nullable MemoryHandle of(VkDevice device) {
        if (device.getCapabilities().VK_KHR_external_memory_win32) {
            return WIN32;
        }
        return device.getCapabilities().VK_KHR_external_memory_fd ? FD : null;
    }

    void export(VkDevice device, long memory, LongConsumer importer) {
        try (MemoryStack stack = stackPush()) {
            if (this == FD) {
                var info = VkMemoryGetFdInfoKHR.calloc(stack)
                        .sType$Default()
                        .memory(memory)
                        .handleType(type);
                IntBuffer fd = stack.mallocInt(1);
                Vk.call("vkGetMemoryFdKHR", () -> KHRExternalMemoryFd.vkGetMemoryFdKHR(device, info, fd));
                importer.accept(fd.get(0));
                return;
            }
            var info = VkMemoryGetWin32HandleInfoKHR.calloc(stack)
                    .sType$Default()
                    .memory(memory)
                    .handleType(type);
            PointerBuffer handle = stack.mallocPointer(1);
            Vk.call(
                    "vkGetMemoryWin32HandleKHR",
                    () -> KHRExternalMemoryWin32.vkGetMemoryWin32HandleKHR(device, info, handle));
            try {
                importer.accept(handle.get(0));
            } finally {
                closeHandle(handle.get(0));
            }
        }
    }

    /** LWJGL has no binding for {@code CloseHandle}. */
    private static void closeHandle(long handle) {
        try (SharedLibrary kernel = APIUtil.apiCreateLibrary("kernel32")) {
            JNI.callPI(handle, APIUtil.apiGetFunctionAddress(kernel, "CloseHandle"));
        }
    }
}
