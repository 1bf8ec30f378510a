package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.vulkan.KHRExternalMemoryFd;
import org.lwjgl.vulkan.KHRExternalMemoryWin32;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkQueue;

/** Opens contexts whose instance and device are Brume's own. */
public final class Contexts {
    private Contexts() {}

    /** Creates an instance with these extensions, which {@code cleanup} destroys. */
    public static VkInstance instance(List<String> extensions, Cleanup cleanup) {
        return instance(extensions, null, cleanup);
    }

    /** With {@code findings}, the instance runs under the validation layer if that is installed, and reports there. */
    public static VkInstance instance(List<String> extensions, @Nullable Consumer<String> findings, Cleanup cleanup) {
        return Instances.create(extensions, Switches.read(), findings, cleanup);
    }

    /** Chooses a GPU, which can present to {@code surface} unless that is null. */
    public static Gpu choose(VkInstance instance, @Nullable String wantedGpu, long surface) {
        return GpuSelector.choose(instance, wantedGpu, surface, Switches.read().minimal());
    }

    /** Creates a device with one queue and these further extensions, which {@code cleanup} destroys. */
    public static VulkanContext open(Gpu gpu, List<String> moreExtensions, Cleanup cleanup) {
        try (MemoryStack stack = stackPush()) {
            VkDeviceQueueCreateInfo.Buffer queues = VkDeviceQueueCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .queueFamilyIndex(gpu.queueFamily())
                    .pQueuePriorities(stack.floats(1));
            VkDeviceCreateInfo info =
                    VkDeviceCreateInfo.calloc(stack).sType$Default().pQueueCreateInfos(queues);
            info.ppEnabledExtensionNames(Extensions.encode(withSharing(gpu, moreExtensions), stack));
            DeviceFeatures.enable(gpu.handle(), gpu.options(), info, stack);

            PointerBuffer handle = stack.mallocPointer(1);
            Vk.call("vkCreateDevice", () -> vkCreateDevice(gpu.handle(), info, null, handle));
            VkDevice device = new VkDevice(handle.get(0), gpu.handle(), info, VK_API_VERSION_1_3);
            Vk.created();
            cleanup.add(() -> {
                vkDestroyDevice(device, null);
                Vk.destroyed();
            });
            vkGetDeviceQueue(device, gpu.queueFamily(), 0, handle);
            return new VulkanContext(gpu, new VkQueue(handle.get(0), device), null, cleanup);
        }
    }

    /** Returns the extension by which this GPU lends memory to other APIs, or null if it has none for this system. */
    private static @Nullable String sharingExtension(Gpu gpu) {
        String name = Platform.get() == Platform.WINDOWS
                ? KHRExternalMemoryWin32.VK_KHR_EXTERNAL_MEMORY_WIN32_EXTENSION_NAME
                : KHRExternalMemoryFd.VK_KHR_EXTERNAL_MEMORY_FD_EXTENSION_NAME;
        return !gpu.minimal() && Extensions.of(gpu.handle()).contains(name) ? name : null;
    }

    private static List<String> withSharing(Gpu gpu, List<String> extensions) {
        return Stream.concat(extensions.stream(), Stream.ofNullable(sharingExtension(gpu)))
                .toList();
    }
}
