package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.KHRPipelineLibrary;
import org.lwjgl.vulkan.KHRPortabilitySubset;
import org.lwjgl.vulkan.VkBaseOutStructure;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;

/** Reads and writes the {@link DeviceFeature}s and extensions of a device's description, be it Brume's or a host engine's. */
public final class DeviceFeatures {
    private DeviceFeatures() {}

    /** Returns the options that a Vulkan 1.3 GPU has. */
    public static Set<Option> supported(VkPhysicalDevice gpu) {
        Set<String> extensions = Extensions.of(gpu);
        Set<Option> options = options(extensions, feature -> isSupported(gpu, extensions, feature));
        // SwiftShader ignores an sRGB view of a compressed image. It too decodes blocks on the CPU, so little is lost.
        if (Gpu.propertiesOf(gpu).deviceNameString().startsWith("SwiftShader")) {
            options.remove(Option.BC_FORMATS);
        }
        return options;
    }

    /** Returns the options that a description turns on. */
    public static Set<Option> enabled(VkDeviceCreateInfo info) {
        Set<String> extensions = extensionsOf(info);
        return options(extensions, feature -> exists(feature, extensions) && isEnabled(info, feature));
    }

    /** Returns the features, by Vulkan's names, that Brume cannot do without and that a description leaves off. */
    public static List<String> missing(VkDeviceCreateInfo info) {
        return Stream.of(DeviceFeature.values())
                .filter(feature ->
                        feature.option == null && feature.home.extension == null && !isEnabled(info, feature))
                .map(DeviceFeatures::vulkanName)
                .toList();
    }

    /** Adds what Brume needs, and these options, to a description. New structures go on the stack. */
    public static void enable(VkPhysicalDevice gpu, Set<Option> options, VkDeviceCreateInfo info, MemoryStack stack) {
        Set<String> available = Extensions.of(gpu);
        Set<String> extensions = extensionsOf(info);
        for (DeviceFeature feature : DeviceFeature.values()) {
            if ((feature.option == null || options.contains(feature.option)) && isSupported(gpu, available, feature)) {
                if (flag(info, feature) == MemoryUtil.NULL) {
                    info.pNext(newHome(feature, info.pNext(), stack));
                }
                MemoryUtil.memPutInt(flag(info, feature), VK_TRUE);
                if (feature.home.extension != null) {
                    extensions.add(feature.home.extension);
                }
            }
        }
        if (extensions.contains(DeviceFeature.Home.LIBRARY.extension)) {
            extensions.add(KHRPipelineLibrary.VK_KHR_PIPELINE_LIBRARY_EXTENSION_NAME);
        }
        // Vulkan demands this one wherever it exists.
        if (available.contains(DeviceFeature.Home.SUBSET.extension)) {
            extensions.add(KHRPortabilitySubset.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
        }
        info.ppEnabledExtensionNames(Extensions.encode(extensions, stack));
    }

    private static Set<Option> options(Set<String> extensions, Predicate<DeviceFeature> present) {
        Set<Option> options = EnumSet.allOf(Option.class);
        if (Switches.hidesLibraries()) {
            options.remove(Option.PIPELINE_LIBRARIES);
        }
        for (DeviceFeature feature : DeviceFeature.values()) {
            boolean implied = feature.home == DeviceFeature.Home.SUBSET && !exists(feature, extensions);
            if (feature.option != null && !implied && !present.test(feature)) {
                options.remove(feature.option);
            }
        }
        return options;
    }

    private static boolean exists(DeviceFeature feature, Set<String> extensions) {
        return feature.home.extension == null || extensions.contains(feature.home.extension);
    }

    private static boolean isSupported(VkPhysicalDevice gpu, Set<String> extensions, DeviceFeature feature) {
        if (!exists(feature, extensions)) {
            return false;
        }
        try (MemoryStack stack = stackPush()) {
            long home = newHome(feature, MemoryUtil.NULL, stack);
            long root = feature.home == DeviceFeature.Home.CORE
                    ? home
                    : newHome(DeviceFeature.ROBUST_BUFFER_ACCESS, home, stack);
            nvkGetPhysicalDeviceFeatures2(gpu, root);
            return MemoryUtil.memGetInt(home + feature.offsetAtHome()) != VK_FALSE;
        }
    }

    private static boolean isEnabled(VkDeviceCreateInfo info, DeviceFeature feature) {
        long flag = flag(info, feature);
        return flag != MemoryUtil.NULL && MemoryUtil.memGetInt(flag) != VK_FALSE;
    }

    /** Returns the address of a feature's flag, or null if the description has no structure that holds it. */
    private static long flag(VkDeviceCreateInfo info, DeviceFeature feature) {
        VkPhysicalDeviceFeatures core = info.pEnabledFeatures();
        if (feature.home == DeviceFeature.Home.CORE && core != null) {
            return core.address() + feature.offset;
        }
        for (var link = VkBaseOutStructure.createSafe(info.pNext()); link != null; link = link.pNext()) {
            if (link.sType() == feature.home.type) {
                return link.address() + feature.offsetAtHome();
            }
            if (link.sType() == feature.home.versionType) {
                return link.address() + feature.offset;
            }
        }
        return MemoryUtil.NULL;
    }

    private static long newHome(DeviceFeature feature, long next, MemoryStack stack) {
        long address = stack.ncalloc(VkBaseOutStructure.ALIGNOF, 1, feature.home.size);
        MemoryUtil.memPutInt(address + VkBaseOutStructure.STYPE, feature.home.type);
        MemoryUtil.memPutAddress(address + VkBaseOutStructure.PNEXT, next);
        return address;
    }

    private static Set<String> extensionsOf(VkDeviceCreateInfo info) {
        Set<String> extensions = new LinkedHashSet<>();
        PointerBuffer names = info.ppEnabledExtensionNames();
        while (names != null && names.hasRemaining()) {
            extensions.add(names.getStringUTF8());
        }
        return extensions;
    }

    private static String vulkanName(DeviceFeature feature) {
        return Pattern.compile("_(.)")
                .matcher(feature.name().toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
