package dev.brume.vulkan.internal.context;

import static org.lwjgl.vulkan.VK13.*;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkLayerProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;

/** Lists extensions and layers. The lists are on the C heap, as a driver's can outgrow LWJGL's stack. */
final class Extensions {
    private Extensions() {}

    private interface Enumeration {
        int list(int[] count, VkExtensionProperties.@Nullable Buffer into);
    }

    static Set<String> ofInstance() {
        return names(
                "vkEnumerateInstanceExtensionProperties",
                (count, into) -> vkEnumerateInstanceExtensionProperties((CharSequence) null, count, into));
    }

    static Set<String> of(VkPhysicalDevice gpu) {
        return names(
                "vkEnumerateDeviceExtensionProperties",
                (count, into) -> vkEnumerateDeviceExtensionProperties(gpu, (CharSequence) null, count, into));
    }

    static boolean hasLayer(String name) {
        int[] count = {0};
        Vk.call("vkEnumerateInstanceLayerProperties", () -> vkEnumerateInstanceLayerProperties(count, null));
        try (VkLayerProperties.Buffer layers = VkLayerProperties.calloc(count[0] + 1)) {
            Vk.call("vkEnumerateInstanceLayerProperties", () -> vkEnumerateInstanceLayerProperties(count, layers));
            return layers.stream().anyMatch(layer -> layer.layerNameString().equals(name));
        }
    }

    static PointerBuffer encode(Collection<String> names, MemoryStack stack) {
        PointerBuffer pointers = stack.mallocPointer(names.size());
        names.forEach(name -> pointers.put(stack.UTF8(name)));
        return pointers.flip();
    }

    private static Set<String> names(String call, Enumeration enumeration) {
        int[] count = {0};
        Vk.call(call, () -> enumeration.list(count, null));
        try (VkExtensionProperties.Buffer found = VkExtensionProperties.calloc(count[0] + 1)) {
            Vk.call(call, () -> enumeration.list(count, found));
            Set<String> names = new HashSet<>();
            for (int i = 0; i < count[0]; i++) {
                names.add(found.get(i).extensionNameString());
            }
            return names;
        }
    }
}
