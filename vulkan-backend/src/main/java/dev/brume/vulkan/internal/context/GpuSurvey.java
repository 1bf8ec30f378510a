package dev.brume.vulkan.internal.context;

import static dev.brume.D3D9.*;
import static dev.brume.internal.backend.GpuInfo.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.format.StorageFormat;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/** Asks a GPU what it can do, and puts that in the device's terms. */
public final class GpuSurvey {
    private static final int TRANSFER = VK_FORMAT_FEATURE_TRANSFER_SRC_BIT | VK_FORMAT_FEATURE_TRANSFER_DST_BIT;
    private static final int ATTACHMENT =
            VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    private static final int BOTH_BLITS = VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT;

    private static final int DIRECT3D_SAMPLE_COUNTS = 0x1F;
    private static final int PROMISED_SAMPLE_COUNTS = VK_SAMPLE_COUNT_1_BIT | VK_SAMPLE_COUNT_4_BIT;
    private static final int PROMISED_INDEX = (1 << 24) - 1;
    private static final Limits PROMISED_LIMITS = new Limits(4096, 256, 1, 1, PROMISED_INDEX);
    private static final int OPTIONAL_VERTEX_TYPES =
            1 << D3DDECLTYPE_UBYTE4 | 1 << D3DDECLTYPE_SHORT2 | 1 << D3DDECLTYPE_SHORT4;
    private static final int MOST_ANISOTROPY = 16;
    /** Sixteen levels are all that a sampler's state can name. */
    private static final int LARGEST_IMAGE = 16384;

    private GpuSurvey() {}

    public static GpuInfo describe(Gpu gpu) {
        Map<StorageFormat, FormatSupport> formats = new EnumMap<>(StorageFormat.class);
        for (StorageFormat format : StorageFormat.values()) {
            int abilities = abilities(gpu, format);
            if (abilities != 0) {
                int sampleCounts = (abilities & TARGET) != 0 ? sampleCounts(gpu, format) : 0;
                formats.put(format, new FormatSupport(abilities, sampleCounts));
            }
        }
        VkPhysicalDeviceProperties properties = gpu.properties();
        return new GpuInfo(
                properties.deviceNameString(),
                driver(gpu),
                properties.vendorID(),
                properties.deviceID(),
                gpu.isSoftware(),
                gpu.minimal() ? PROMISED_LIMITS : limits(gpu),
                features(gpu),
                Collections.unmodifiableMap(formats),
                vertexTypes(gpu));
    }

    private static String driver(Gpu gpu) {
        try (MemoryStack stack = stackPush()) {
            var driver = VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
            vkGetPhysicalDeviceProperties2(
                    gpu.handle(),
                    VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(driver));
            return driver.driverNameString() + " " + driver.driverInfoString();
        }
    }

    private static Limits limits(Gpu gpu) {
        VkPhysicalDeviceLimits limits = gpu.limits();
        int image = Math.min(limits.maxImageDimension2D(), limits.maxImageDimensionCube());
        int target = Math.min(limits.maxFramebufferWidth(), limits.maxFramebufferHeight());
        long index = Integer.toUnsignedLong(limits.maxDrawIndexedIndexValue());
        return new Limits(
                Math.min(LARGEST_IMAGE, Math.min(image, target)),
                Math.min(LARGEST_IMAGE, limits.maxImageDimension3D()),
                gpu.has(Option.ANISOTROPY) ? Math.min(MOST_ANISOTROPY, (int) limits.maxSamplerAnisotropy()) : 1,
                gpu.has(Option.LARGE_POINTS) ? limits.pointSizeRange(1) : 1,
                gpu.has(Option.FULL_INDICES) ? (int) Math.min(Integer.MAX_VALUE, index) : PROMISED_INDEX);
    }

    private static Set<Feature> features(Gpu gpu) {
        Set<Feature> features = EnumSet.allOf(Feature.class);
        features.removeIf(feature -> !has(gpu, feature));
        return Collections.unmodifiableSet(features);
    }

    private static boolean has(Gpu gpu, Feature feature) {
        return switch (feature) {
            case WIREFRAME -> gpu.has(Option.FILL_MODES);
            case POINT_FILL -> gpu.has(Option.FILL_MODES) && gpu.has(Option.POINT_POLYGONS);
            case CLIP_PLANES -> gpu.has(Option.CLIP_DISTANCE);
            case INDEPENDENT_WRITE_MASKS -> gpu.has(Option.INDEPENDENT_BLEND);
            case EXACT_OCCLUSION -> gpu.has(Option.PRECISE_OCCLUSION);
            case TIMESTAMPS -> gpu.timestampBits() > 0;
            case LOD_BIAS -> gpu.has(Option.LOD_BIAS);
            case DEPTH_BOUNDS -> gpu.has(Option.DEPTH_BOUNDS);
            case EXACT_DEPTH_BIAS -> gpu.has(Option.DEPTH_BIAS_CLAMP);
            case SEPARATE_CUBE_FACES -> gpu.has(Option.NON_SEAMLESS_CUBES);
            case STANDARD_SAMPLES -> !gpu.minimal() && gpu.limits().standardSampleLocations();
        };
    }

    private static int abilities(Gpu gpu, StorageFormat format) {
        if (format.blockSide() > 1 && !gpu.has(Option.BC_FORMATS)) {
            return 0;
        }
        int abilities = abilities(gpu, Formats.of(format)) & (format.isDepth() ? ~BLIT : -1);
        int srgb = Formats.of(format, true);
        if (srgb != VK_FORMAT_UNDEFINED && abilities != 0 && (abilities & ~BLIT & ~abilities(gpu, srgb)) == 0) {
            abilities |= SRGB;
        }
        return gpu.minimal() ? abilities & promisedAbilities(format) : abilities;
    }

    private static int abilities(Gpu gpu, int format) {
        int features = properties(gpu, format).optimalTilingFeatures();
        if ((features & TRANSFER) != TRANSFER) {
            return 0;
        }
        return ((features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT) != 0 ? SAMPLE : 0)
                | ((features & VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT) != 0 ? FILTER : 0)
                | ((features & ATTACHMENT) != 0 ? TARGET : 0)
                | ((features & VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT) != 0 ? BLEND : 0)
                | ((features & BOTH_BLITS) == BOTH_BLITS ? BLIT : 0);
    }

    /** Vulkan's required format support. It promises one of the two stencil formats; this keeps the rarer. */
    private static int promisedAbilities(StorageFormat format) {
        return switch (format) {
            case B8G8R8A8_UNORM, R8G8B8A8_UNORM -> SAMPLE | FILTER | TARGET | BLEND | BLIT | SRGB;
            case R8_UNORM,
                    R5G6B5_UNORM_PACK16,
                    A1R5G5B5_UNORM_PACK16,
                    A2B10G10R10_UNORM_PACK32,
                    R16_SFLOAT,
                    R16G16_SFLOAT,
                    R16G16B16A16_SFLOAT -> SAMPLE | FILTER | TARGET | BLEND | BLIT;
            case R8G8_SNORM, R8G8B8A8_SNORM -> SAMPLE | FILTER;
            case R32_SFLOAT, R32G32_SFLOAT, R32G32B32A32_SFLOAT -> SAMPLE | TARGET | BLIT;
            case D16_UNORM, D32_SFLOAT, D32_SFLOAT_S8_UINT -> SAMPLE | TARGET;
            default -> 0;
        };
    }

    private static int sampleCounts(Gpu gpu, StorageFormat format) {
        try (MemoryStack stack = stackPush()) {
            VkImageFormatProperties properties = VkImageFormatProperties.calloc(stack);
            int usage = Formats.targetUsage(format) | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
            int result = vkGetPhysicalDeviceImageFormatProperties(
                    gpu.handle(), Formats.of(format), VK_IMAGE_TYPE_2D, VK_IMAGE_TILING_OPTIMAL, usage, 0, properties);
            if (result == VK_ERROR_FORMAT_NOT_SUPPORTED) {
                return VK_SAMPLE_COUNT_1_BIT;
            }
            Vk.check("vkGetPhysicalDeviceImageFormatProperties", result);
            VkPhysicalDeviceLimits limits = gpu.limits();
            int drawable = format.isDepth()
                    ? limits.framebufferDepthSampleCounts() & limits.framebufferStencilSampleCounts()
                    : limits.framebufferColorSampleCounts();
            return properties.sampleCounts()
                    & drawable
                    & (gpu.minimal() ? PROMISED_SAMPLE_COUNTS : DIRECT3D_SAMPLE_COUNTS);
        }
    }

    private static int vertexTypes(Gpu gpu) {
        int types = 0;
        for (int type = 0; type < D3DDECLTYPE_UNUSED; type++) {
            int format = Formats.ofVertexType(type);
            if (format != VK_FORMAT_UNDEFINED
                    && (properties(gpu, format).bufferFeatures() & VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT) != 0) {
                types |= 1 << type;
            }
        }
        return gpu.minimal() ? types & ~OPTIONAL_VERTEX_TYPES : types;
    }

    private static VkFormatProperties properties(Gpu gpu, int format) {
        VkFormatProperties properties = VkFormatProperties.create();
        vkGetPhysicalDeviceFormatProperties(gpu.handle(), format, properties);
        return properties;
    }
}
