package dev.brume.vulkan.internal.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.*;
import static org.lwjgl.vulkan.EXTValidationFeatures.*;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackDataEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkValidationFeaturesEXT;

/** Creates Vulkan instances. Each backend has its own, so that none can disturb another. */
final class Instances {
    private static final String VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";
    private static final System.Logger VALIDATION_LOG = System.getLogger("dev.brume.vulkan.validation");

    private Instances() {}

    static VkInstance create(
            List<String> required, Switches asked, @Nullable Consumer<String> findings, Cleanup cleanup) {
        Loader.load();
        Switches switches = findings != null && Extensions.hasLayer(VALIDATION_LAYER) ? asked.validating() : asked;
        if (VK.getInstanceVersionSupported() < VK_API_VERSION_1_1) {
            throw Errors.unavailable("create: the Vulkan loader only knows version 1.0; %s", Loader.DRIVER_ADVICE);
        }
        Set<String> extensions = chooseExtensions(required, switches);
        try (MemoryStack stack = stackPush()) {
            VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pApplicationInfo(VkApplicationInfo.calloc(stack)
                            .sType$Default()
                            .pEngineName(stack.UTF8("Brume"))
                            .apiVersion(VK_API_VERSION_1_3))
                    .ppEnabledExtensionNames(Extensions.encode(extensions, stack));
            if (extensions.contains(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
                info.flags(VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR);
            }
            if (switches.validate()) {
                addValidation(info, stack);
            }
            PointerBuffer handle = stack.mallocPointer(1);
            Vk.call("vkCreateInstance", () -> vkCreateInstance(info, null, handle));
            VkInstance instance = new VkInstance(handle.get(0), info);
            Vk.created();
            cleanup.add(() -> {
                vkDestroyInstance(instance, null);
                Vk.destroyed();
            });
            if (switches.validate()) {
                listen(instance, findings, stack, cleanup);
            }
            return instance;
        }
    }

    private static Set<String> chooseExtensions(List<String> required, Switches switches) {
        Set<String> available = Extensions.ofInstance();
        Set<String> chosen = new LinkedHashSet<>(required);
        for (String name : chosen) {
            if (!available.contains(name)) {
                throw Errors.unavailable(
                        "create: the window needs the instance extension %s, which is missing; %s",
                        name, Loader.DRIVER_ADVICE);
            }
        }
        if (available.contains(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
            chosen.add(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);
        }
        if (switches.validate() || (!switches.minimal() && available.contains(VK_EXT_DEBUG_UTILS_EXTENSION_NAME))) {
            chosen.add(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
        }
        if (switches.validate()) {
            chosen.add(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME);
        }
        return chosen;
    }

    private static void addValidation(VkInstanceCreateInfo info, MemoryStack stack) {
        if (!Extensions.hasLayer(VALIDATION_LAYER)) {
            throw Errors.unavailable(
                    "create: brume.vulkan.validate is on, but %s is missing; install vulkan-validationlayers or the "
                            + "Vulkan SDK",
                    VALIDATION_LAYER);
        }
        info.ppEnabledLayerNames(stack.pointers(stack.UTF8(VALIDATION_LAYER)))
                .pNext(VkValidationFeaturesEXT.calloc(stack)
                        .sType$Default()
                        .pEnabledValidationFeatures(
                                stack.ints(VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT)));
    }

    private static void listen(
            VkInstance instance, @Nullable Consumer<String> findings, MemoryStack stack, Cleanup cleanup) {
        VkDebugUtilsMessengerCallbackEXT callback = callback(findings);
        cleanup.add(callback::free);
        VkDebugUtilsMessengerCreateInfoEXT info = VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
                .sType$Default()
                .messageSeverity(
                        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT
                        | VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT
                        | VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT)
                .pfnUserCallback(callback);
        long messenger = Vk.create(
                "vkCreateDebugUtilsMessengerEXT", out -> vkCreateDebugUtilsMessengerEXT(instance, info, null, out));
        cleanup.add(() -> {
            vkDestroyDebugUtilsMessengerEXT(instance, messenger, null);
            Vk.destroyed();
        });
    }

    private static VkDebugUtilsMessengerCallbackEXT callback(@Nullable Consumer<String> findings) {
        return VkDebugUtilsMessengerCallbackEXT.create((severity, types, data, user) -> {
            System.Logger.Level level = level(severity, types);
            String message = VkDebugUtilsMessengerCallbackDataEXT.create(data).pMessageString();
            if (findings != null && types != VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT) {
                findings.accept(String.valueOf(message));
            } else {
                VALIDATION_LOG.log(level, message);
            }
            return VK_FALSE;
        });
    }

    private static System.Logger.Level level(int severity, int types) {
        if (severity >= VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT) {
            return System.Logger.Level.ERROR;
        }
        // A general warning is the loader's or a driver's remark on itself, not a finding of the layer.
        return types == VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT
                ? System.Logger.Level.DEBUG
                : System.Logger.Level.WARNING;
    }
}
