package dev.brume.vulkan.internal.context;

import static org.lwjgl.vulkan.EXTExtendedDynamicState3.*;
import static org.lwjgl.vulkan.EXTGraphicsPipelineLibrary.*;
import static org.lwjgl.vulkan.EXTLineRasterization.*;
import static org.lwjgl.vulkan.EXTVertexInputDynamicState.*;
import static org.lwjgl.vulkan.KHRPortabilitySubset.*;
import static org.lwjgl.vulkan.VK13.*;

import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.EXTNonSeamlessCubeMap;
import org.lwjgl.vulkan.VkBaseOutStructure;
import org.lwjgl.vulkan.VkPhysicalDeviceDynamicRenderingFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceExtendedDynamicState3FeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceHostQueryResetFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceLineRasterizationFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceMaintenance4Features;
import org.lwjgl.vulkan.VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceSynchronization2Features;
import org.lwjgl.vulkan.VkPhysicalDeviceTimelineSemaphoreFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan13Features;

/** A flag of Vulkan's that Brume turns on, and where in a device's description it can stand. */
enum DeviceFeature {
    ROBUST_BUFFER_ACCESS(Home.CORE, VkPhysicalDeviceFeatures.ROBUSTBUFFERACCESS, null),
    TIMELINE_SEMAPHORE(Home.TIMELINE, VkPhysicalDeviceVulkan12Features.TIMELINESEMAPHORE, null),
    HOST_QUERY_RESET(Home.QUERY_RESET, VkPhysicalDeviceVulkan12Features.HOSTQUERYRESET, null),
    DYNAMIC_RENDERING(Home.RENDERING, VkPhysicalDeviceVulkan13Features.DYNAMICRENDERING, null),
    SYNCHRONIZATION2(Home.SYNCHRONIZATION, VkPhysicalDeviceVulkan13Features.SYNCHRONIZATION2, null),

    FILL_MODE_NON_SOLID(Home.CORE, VkPhysicalDeviceFeatures.FILLMODENONSOLID, Option.FILL_MODES),
    SHADER_CLIP_DISTANCE(Home.CORE, VkPhysicalDeviceFeatures.SHADERCLIPDISTANCE, Option.CLIP_DISTANCE),
    INDEPENDENT_BLEND(Home.CORE, VkPhysicalDeviceFeatures.INDEPENDENTBLEND, Option.INDEPENDENT_BLEND),
    OCCLUSION_QUERY_PRECISE(Home.CORE, VkPhysicalDeviceFeatures.OCCLUSIONQUERYPRECISE, Option.PRECISE_OCCLUSION),
    SAMPLER_ANISOTROPY(Home.CORE, VkPhysicalDeviceFeatures.SAMPLERANISOTROPY, Option.ANISOTROPY),
    LARGE_POINTS(Home.CORE, VkPhysicalDeviceFeatures.LARGEPOINTS, Option.LARGE_POINTS),
    TEXTURE_COMPRESSION_BC(Home.CORE, VkPhysicalDeviceFeatures.TEXTURECOMPRESSIONBC, Option.BC_FORMATS),
    FULL_DRAW_INDEX_UINT32(Home.CORE, VkPhysicalDeviceFeatures.FULLDRAWINDEXUINT32, Option.FULL_INDICES),
    DEPTH_BOUNDS(Home.CORE, VkPhysicalDeviceFeatures.DEPTHBOUNDS, Option.DEPTH_BOUNDS),
    DEPTH_BIAS_CLAMP(Home.CORE, VkPhysicalDeviceFeatures.DEPTHBIASCLAMP, Option.DEPTH_BIAS_CLAMP),
    NON_SEAMLESS_CUBE_MAP(
            Home.CUBES, VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT.NONSEAMLESSCUBEMAP, Option.NON_SEAMLESS_CUBES),
    BRESENHAM_LINES(Home.LINES, VkPhysicalDeviceLineRasterizationFeaturesEXT.BRESENHAMLINES, Option.BRESENHAM_LINES),
    VERTEX_INPUT_DYNAMIC_STATE(
            Home.VERTEX_INPUT,
            VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.VERTEXINPUTDYNAMICSTATE,
            Option.DYNAMIC_VERTEX_INPUT),
    COLOR_BLEND_ENABLE(
            Home.DYNAMIC_STATE,
            VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.EXTENDEDDYNAMICSTATE3COLORBLENDENABLE,
            Option.DYNAMIC_BLEND),
    COLOR_BLEND_EQUATION(
            Home.DYNAMIC_STATE,
            VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.EXTENDEDDYNAMICSTATE3COLORBLENDEQUATION,
            Option.DYNAMIC_BLEND),
    COLOR_WRITE_MASK(
            Home.DYNAMIC_STATE,
            VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.EXTENDEDDYNAMICSTATE3COLORWRITEMASK,
            Option.DYNAMIC_BLEND),

    POLYGON_MODE(
            Home.DYNAMIC_STATE,
            VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.EXTENDEDDYNAMICSTATE3POLYGONMODE,
            Option.DYNAMIC_RASTER),
    LINE_RASTERIZATION_MODE(
            Home.DYNAMIC_STATE,
            VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.EXTENDEDDYNAMICSTATE3LINERASTERIZATIONMODE,
            Option.DYNAMIC_RASTER),
    /** A vertex library writes varyings that the pixel library may not read. */
    MAINTENANCE4(Home.MAINTENANCE, VkPhysicalDeviceVulkan13Features.MAINTENANCE4, Option.PIPELINE_LIBRARIES),
    GRAPHICS_PIPELINE_LIBRARY(
            Home.LIBRARY,
            VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT.GRAPHICSPIPELINELIBRARY,
            Option.PIPELINE_LIBRARIES),
    IMAGE_VIEW_FORMAT_SWIZZLE(Home.SUBSET, VkPhysicalDevicePortabilitySubsetFeaturesKHR.IMAGEVIEWFORMATSWIZZLE, null),
    MUTABLE_COMPARISON_SAMPLERS(
            Home.SUBSET, VkPhysicalDevicePortabilitySubsetFeaturesKHR.MUTABLECOMPARISONSAMPLERS, null),
    VERTEX_ATTRIBUTE_ACCESS_BEYOND_STRIDE(
            Home.SUBSET, VkPhysicalDevicePortabilitySubsetFeaturesKHR.VERTEXATTRIBUTEACCESSBEYONDSTRIDE, null),
    POINT_POLYGONS(Home.SUBSET, VkPhysicalDevicePortabilitySubsetFeaturesKHR.POINTPOLYGONS, Option.POINT_POLYGONS),
    SAMPLER_MIP_LOD_BIAS(Home.SUBSET, VkPhysicalDevicePortabilitySubsetFeaturesKHR.SAMPLERMIPLODBIAS, Option.LOD_BIAS);

    final Home home;
    /** The offset in the structure of its Vulkan version, or for an extension's feature in the extension's. */
    final int offset;
    /** What it is needed for, or null if Brume always turns it on. */
    final @Nullable Option option;

    DeviceFeature(Home home, int offset, @Nullable Option option) {
        this.home = home;
        this.offset = offset;
        this.option = option;
    }

    /** A structure that holds features. One that a Vulkan version took in holds a single flag, which may stand in either. */
    enum Home {
        CORE(VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, VkPhysicalDeviceFeatures2.SIZEOF, null),
        TIMELINE(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES,
                VkPhysicalDeviceTimelineSemaphoreFeatures.SIZEOF,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES),
        QUERY_RESET(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES,
                VkPhysicalDeviceHostQueryResetFeatures.SIZEOF,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES),
        RENDERING(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES,
                VkPhysicalDeviceDynamicRenderingFeatures.SIZEOF,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES),
        SYNCHRONIZATION(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES,
                VkPhysicalDeviceSynchronization2Features.SIZEOF,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES),
        MAINTENANCE(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES,
                VkPhysicalDeviceMaintenance4Features.SIZEOF,
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES),
        LINES(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES_EXT,
                VkPhysicalDeviceLineRasterizationFeaturesEXT.SIZEOF,
                VK_EXT_LINE_RASTERIZATION_EXTENSION_NAME),
        CUBES(
                EXTNonSeamlessCubeMap.VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT,
                VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT.SIZEOF,
                EXTNonSeamlessCubeMap.VK_EXT_NON_SEAMLESS_CUBE_MAP_EXTENSION_NAME),
        VERTEX_INPUT(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT,
                VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.SIZEOF,
                VK_EXT_VERTEX_INPUT_DYNAMIC_STATE_EXTENSION_NAME),
        DYNAMIC_STATE(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT,
                VkPhysicalDeviceExtendedDynamicState3FeaturesEXT.SIZEOF,
                VK_EXT_EXTENDED_DYNAMIC_STATE_3_EXTENSION_NAME),
        /** Its extension builds on {@code VK_KHR_pipeline_library}. */
        LIBRARY(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT,
                VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT.SIZEOF,
                VK_EXT_GRAPHICS_PIPELINE_LIBRARY_EXTENSION_NAME),
        /** Its features exist only on a portability driver; any other does all of them unasked. */
        SUBSET(
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR,
                VkPhysicalDevicePortabilitySubsetFeaturesKHR.SIZEOF,
                VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);

        /** The {@link #versionType} of a structure that no version took in. */
        static final int NO_VERSION = -1;

        final int type;
        final int size;
        final int versionType;
        final @Nullable String extension;

        Home(int type, int size, int versionType) {
            this.type = type;
            this.size = size;
            this.versionType = versionType;
            this.extension = null;
        }

        Home(int type, int size, @Nullable String extension) {
            this.type = type;
            this.size = size;
            this.versionType = NO_VERSION;
            this.extension = extension;
        }
    }

    /** Returns the offset of the flag in the structure of its {@link #home}. */
    int offsetAtHome() {
        if (home == Home.CORE) {
            return VkPhysicalDeviceFeatures2.FEATURES + offset;
        }
        return home.versionType == Home.NO_VERSION ? offset : VkBaseOutStructure.SIZEOF;
    }
}
