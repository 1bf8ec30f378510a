package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.*;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkDebugUtilsObjectNameInfoEXT;
import org.lwjgl.vulkan.VkDevice;

/** Names objects and passes for debuggers such as RenderDoc; does nothing without debug utils. Thread-safe. */
public final class DebugNames {
    /** Keeps an encoded name well within LWJGL's stack. */
    private static final int LONGEST_NAME = 1024;

    private final VkDevice device;
    private final boolean enabled;

    DebugNames(VkDevice device) {
        this.device = device;
        this.enabled = device.getCapabilitiesInstance().VK_EXT_debug_utils;
    }

    public boolean enabled() {
        return enabled;
    }

    /** Names an object of a {@code VkObjectType}. */
    public void name(int type, long handle, String name) {
        if (!enabled) {
            return;
        }
        try (MemoryStack stack = stackPush()) {
            VkDebugUtilsObjectNameInfoEXT info = VkDebugUtilsObjectNameInfoEXT.calloc(stack)
                    .sType$Default()
                    .objectType(type)
                    .objectHandle(handle)
                    .pObjectName(stack.UTF8(shortened(name)));
            // The only failure is a lack of memory, and a name is not worth failing a call for.
            vkSetDebugUtilsObjectNameEXT(device, info);
        }
    }

    /** Returns a name as {@link #beginLabel} takes it, in memory that the garbage collector frees. */
    public static ByteBuffer encode(String name) {
        byte[] bytes = shortened(name).getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocateDirect(bytes.length + 1).put(0, bytes);
    }

    public void beginLabel(VkCommandBuffer commands, VkDebugUtilsLabelEXT label) {
        if (enabled) {
            vkCmdBeginDebugUtilsLabelEXT(commands, label);
        }
    }

    public void endLabel(VkCommandBuffer commands) {
        if (enabled) {
            vkCmdEndDebugUtilsLabelEXT(commands);
        }
    }

    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }
}
