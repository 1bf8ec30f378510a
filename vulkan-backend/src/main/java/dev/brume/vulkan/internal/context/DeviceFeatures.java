package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTExtendedDynamicState3.VK_EXT_EXTENDED_DYNAMIC_STATE_3_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTLineRasterization.VK_EXT_LINE_RASTERIZATION_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.VK_EXT_VERTEX_INPUT_DYNAMIC_STATE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK13.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceExtendedDynamicState3FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceLineRasterizationFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan13Features;

/** Translates between {@link Option}s and Vulkan's feature structures and extension names. */
public final class DeviceFeatures {
    private DeviceFeatures() {}

    /** Returns the options that a Vulkan 1.3 GPU has. */
    public static Set<Option> supported(VkPhysicalDevice gpu) {
        Set<String> extensions = Extensions.of(gpu);
        try (MemoryStack stack = stackPush()) {
            var features = VkPhysicalDeviceFeatures2.calloc(stack).sType$Default();
            var lines =
                    VkPhysicalDeviceLineRasterizationFeaturesEXT.calloc(stack).sType$Default();
            var input = VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.calloc(stack)
                    .sType$Default();
            var blend = VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.calloc(stack)
                    .sType$Default();
            var subset =
                    VkPhysicalDevicePortabilitySubsetFeaturesKHR.calloc(stack).sType$Default();
            if (extensions.contains(VK_EXT_LINE_RASTERIZATION_EXTENSION_NAME)) {
                features.pNext(lines);
            }
            if (extensions.contains(VK_EXT_VERTEX_INPUT_DYNAMIC_STATE_EXTENSION_NAME)) {
                features.pNext(input);
            }
            if (extensions.contains(VK_EXT_EXTENDED_DYNAMIC_STATE_3_EXTENSION_NAME)) {
                features.pNext(blend);
            }
            boolean portability = extensions.contains(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
            if (portability) {
                features.pNext(subset);
            }
            vkGetPhysicalDeviceFeatures2(gpu, features);

            Set<Option> options = optionsOf(features.features());
            note(options, Option.BRESENHAM_LINES, lines.bresenhamLines());
            note(options, Option.DYNAMIC_VERTEX_INPUT, input.vertexInputDynamicState());
            note(
                    options,
                    Option.DYNAMIC_BLEND,
                    blend.extendedDynamicState3ColorBlendEnable()
                            && blend.extendedDynamicState3ColorBlendEquation()
                            && blend.extendedDynamicState3ColorWriteMask());
            note(options, Option.POINT_POLYGONS, !portability || subset.pointPolygons());
            note(options, Option.LOD_BIAS, !portability || subset.samplerMipLodBias());
            return options;
        }
    }

    /** Returns the options among the features of Vulkan 1.0. */
    public static Set<Option> optionsOf(VkPhysicalDeviceFeatures features) {
        Set<Option> options = EnumSet.noneOf(Option.class);
        note(options, Option.FILL_MODES, features.fillModeNonSolid());
        note(options, Option.CLIP_DISTANCE, features.shaderClipDistance());
        note(options, Option.INDEPENDENT_BLEND, features.independentBlend());
        note(options, Option.PRECISE_OCCLUSION, features.occlusionQueryPrecise());
        note(options, Option.ANISOTROPY, features.samplerAnisotropy());
        note(options, Option.LARGE_POINTS, features.largePoints());
        note(options, Option.BC_FORMATS, features.textureCompressionBC());
        note(options, Option.FULL_INDICES, features.fullDrawIndexUint32());
        return options;
    }

    /** Returns whether a GPU implements only the portability subset. */
    public static boolean isPortability(VkPhysicalDevice gpu) {
        return Extensions.of(gpu).contains(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
    }

    /** Turns on what Brume needs, all of which Vulkan 1.3 promises, and the options of Vulkan 1.0. Turns nothing off. */
    public static void enableCore(
            Set<Option> options,
            VkPhysicalDeviceFeatures core,
            VkPhysicalDeviceVulkan12Features vulkan12,
            VkPhysicalDeviceVulkan13Features vulkan13) {
        Set<Option> all = optionsOf(core);
        all.addAll(options);
        core.robustBufferAccess(true)
                .fillModeNonSolid(all.contains(Option.FILL_MODES))
                .shaderClipDistance(all.contains(Option.CLIP_DISTANCE))
                .independentBlend(all.contains(Option.INDEPENDENT_BLEND))
                .occlusionQueryPrecise(all.contains(Option.PRECISE_OCCLUSION))
                .samplerAnisotropy(all.contains(Option.ANISOTROPY))
                .largePoints(all.contains(Option.LARGE_POINTS))
                .textureCompressionBC(all.contains(Option.BC_FORMATS))
                .fullDrawIndexUint32(all.contains(Option.FULL_INDICES));
        vulkan12.timelineSemaphore(true).hostQueryReset(true);
        vulkan13.dynamicRendering(true)
                .synchronization2(true)
                .maintenance4(true)
                .shaderDemoteToHelperInvocation(true)
                .shaderTerminateInvocation(true);
    }

    /** Chains the features to a device's description, and returns the extensions that they need. */
    static List<String> enable(VkPhysicalDevice gpu, Set<Option> options, VkDeviceCreateInfo info, MemoryStack stack) {
        var core = VkPhysicalDeviceFeatures.calloc(stack);
        var vulkan12 = VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default();
        var vulkan13 = VkPhysicalDeviceVulkan13Features.calloc(stack).sType$Default();
        enableCore(options, core, vulkan12, vulkan13);
        info.pEnabledFeatures(core).pNext(vulkan12).pNext(vulkan13);

        List<String> extensions = new ArrayList<>();
        if (options.contains(Option.BRESENHAM_LINES)) {
            extensions.add(VK_EXT_LINE_RASTERIZATION_EXTENSION_NAME);
            info.pNext(VkPhysicalDeviceLineRasterizationFeaturesEXT.calloc(stack)
                    .sType$Default()
                    .bresenhamLines(true));
        }
        if (options.contains(Option.DYNAMIC_VERTEX_INPUT)) {
            extensions.add(VK_EXT_VERTEX_INPUT_DYNAMIC_STATE_EXTENSION_NAME);
            info.pNext(VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.calloc(stack)
                    .sType$Default()
                    .vertexInputDynamicState(true));
        }
        if (options.contains(Option.DYNAMIC_BLEND)) {
            extensions.add(VK_EXT_EXTENDED_DYNAMIC_STATE_3_EXTENSION_NAME);
            info.pNext(VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.calloc(stack)
                    .sType$Default()
                    .extendedDynamicState3ColorBlendEnable(true)
                    .extendedDynamicState3ColorBlendEquation(true)
                    .extendedDynamicState3ColorWriteMask(true));
        }
        if (isPortability(gpu)) {
            extensions.add(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
            // Each of these features restores a part of full Vulkan, so all that exist are turned on.
            var subset =
                    VkPhysicalDevicePortabilitySubsetFeaturesKHR.calloc(stack).sType$Default();
            vkGetPhysicalDeviceFeatures2(
                    gpu, VkPhysicalDeviceFeatures2.calloc(stack).sType$Default().pNext(subset));
            info.pNext(subset);
        }
        return extensions;
    }

    private static void note(Set<Option> options, Option option, boolean present) {
        if (present) {
            options.add(option);
        }
    }
}
