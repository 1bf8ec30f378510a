package dev.brume.vulkan.internal.cache;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.D3DException;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPipelineCacheCreateInfo;

/** The driver's own pipeline cache, and its contents as bytes. Thread-safe. */
final class DriverCache {
    private static final int LARGEST_BLOB = 64 << 20;

    private final VulkanContext context;
    private final long handle;

    DriverCache(VulkanContext context, byte @Nullable [] blob) {
        this.context = context;
        this.handle = blob == null ? create(null) : createFrom(blob);
    }

    /** Returns a text that differs between any two drivers whose blobs do. */
    static String identity(Gpu gpu) {
        VkPhysicalDeviceProperties properties = gpu.properties();
        byte[] uuid = new byte[VK_UUID_SIZE];
        properties.pipelineCacheUUID().get(uuid);
        return properties.vendorID() + " " + properties.deviceID() + " " + properties.driverVersion() + " "
                + Arrays.toString(uuid);
    }

    private long createFrom(byte[] blob) {
        ByteBuffer data = MemoryUtil.memAlloc(blob.length).put(0, blob);
        try {
            return create(data);
        } catch (D3DException refused) {
            // A driver should pass over a blob that it cannot use, but some fail instead.
            return create(null);
        } finally {
            MemoryUtil.memFree(data);
        }
    }

    private long create(@Nullable ByteBuffer data) {
        try (MemoryStack stack = stackPush()) {
            var info = VkPipelineCacheCreateInfo.calloc(stack).sType$Default().pInitialData(data);
            return context.own(
                    "vkCreatePipelineCache",
                    out -> vkCreatePipelineCache(context.device(), info, null, out),
                    VK10::vkDestroyPipelineCache);
        }
    }

    long handle() {
        return handle;
    }

    /** Returns the contents, or null if they cannot be had or are too large to keep. */
    byte @Nullable [] blob() {
        try (MemoryStack stack = stackPush()) {
            PointerBuffer size = stack.callocPointer(1);
            if (read(size, null) != VK_SUCCESS || size.get(0) == 0 || size.get(0) > LARGEST_BLOB) {
                return null;
            }
            ByteBuffer data = MemoryUtil.memAlloc((int) size.get(0));
            try {
                if (read(size, data) != VK_SUCCESS) {
                    return null;
                }
                byte[] blob = new byte[(int) size.get(0)];
                data.get(0, blob);
                return blob;
            } finally {
                MemoryUtil.memFree(data);
            }
        }
    }

    private int read(PointerBuffer size, @Nullable ByteBuffer data) {
        return Vk.attempt("vkGetPipelineCacheData", () -> vkGetPipelineCacheData(context.device(), handle, size, data));
    }
}
