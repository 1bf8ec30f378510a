package dev.brume.vulkan.internal.context;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.format.StorageFormat;
import org.jspecify.annotations.Nullable;

/** The Vulkan formats of images and of vertex attributes. */
public final class Formats {
    private static final StorageFormat[] ALL = StorageFormat.values();

    private Formats() {}

    /** Returns the format that a key's field holds, or null for none or for one that does not exist. */
    public static @Nullable StorageFormat ofKeyValue(int value) {
        return value < 1 || value > ALL.length ? null : ALL[value - 1];
    }

    public static int of(StorageFormat format) {
        return switch (format) {
            case B8G8R8A8_UNORM -> VK_FORMAT_B8G8R8A8_UNORM;
            case R8G8B8A8_UNORM -> VK_FORMAT_R8G8B8A8_UNORM;
            case R5G6B5_UNORM_PACK16 -> VK_FORMAT_R5G6B5_UNORM_PACK16;
            case A1R5G5B5_UNORM_PACK16 -> VK_FORMAT_A1R5G5B5_UNORM_PACK16;
            case A2R10G10B10_UNORM_PACK32 -> VK_FORMAT_A2R10G10B10_UNORM_PACK32;
            case A2B10G10R10_UNORM_PACK32 -> VK_FORMAT_A2B10G10R10_UNORM_PACK32;
            case R16G16_UNORM -> VK_FORMAT_R16G16_UNORM;
            case R16G16B16A16_UNORM -> VK_FORMAT_R16G16B16A16_UNORM;
            case R8_UNORM -> VK_FORMAT_R8_UNORM;
            case R8G8_SNORM -> VK_FORMAT_R8G8_SNORM;
            case R8G8B8A8_SNORM -> VK_FORMAT_R8G8B8A8_SNORM;
            case R16G16_SNORM -> VK_FORMAT_R16G16_SNORM;
            case R16G16B16A16_SNORM -> VK_FORMAT_R16G16B16A16_SNORM;
            case R16_SFLOAT -> VK_FORMAT_R16_SFLOAT;
            case R16G16_SFLOAT -> VK_FORMAT_R16G16_SFLOAT;
            case R16G16B16A16_SFLOAT -> VK_FORMAT_R16G16B16A16_SFLOAT;
            case R32_SFLOAT -> VK_FORMAT_R32_SFLOAT;
            case R32G32_SFLOAT -> VK_FORMAT_R32G32_SFLOAT;
            case R32G32B32A32_SFLOAT -> VK_FORMAT_R32G32B32A32_SFLOAT;
            case BC1_RGBA_UNORM_BLOCK -> VK_FORMAT_BC1_RGBA_UNORM_BLOCK;
            case BC2_UNORM_BLOCK -> VK_FORMAT_BC2_UNORM_BLOCK;
            case BC3_UNORM_BLOCK -> VK_FORMAT_BC3_UNORM_BLOCK;
            case D16_UNORM -> VK_FORMAT_D16_UNORM;
            case D24_UNORM_S8_UINT -> VK_FORMAT_D24_UNORM_S8_UINT;
            case D32_SFLOAT -> VK_FORMAT_D32_SFLOAT;
            case D32_SFLOAT_S8_UINT -> VK_FORMAT_D32_SFLOAT_S8_UINT;
        };
    }

    /** Returns the format of a view; for an sRGB view that does not exist, {@code VK_FORMAT_UNDEFINED}. */
    public static int of(StorageFormat format, boolean srgb) {
        if (!srgb) {
            return of(format);
        }
        return switch (format) {
            case B8G8R8A8_UNORM -> VK_FORMAT_B8G8R8A8_SRGB;
            case R8G8B8A8_UNORM -> VK_FORMAT_R8G8B8A8_SRGB;
            case BC1_RGBA_UNORM_BLOCK -> VK_FORMAT_BC1_RGBA_SRGB_BLOCK;
            case BC2_UNORM_BLOCK -> VK_FORMAT_BC2_SRGB_BLOCK;
            case BC3_UNORM_BLOCK -> VK_FORMAT_BC3_SRGB_BLOCK;
            default -> VK_FORMAT_UNDEFINED;
        };
    }

    public static int aspects(StorageFormat format) {
        if (format.hasStencil()) {
            return VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
        }
        return mainAspect(format);
    }

    /** Returns the one aspect that samplers and transfers see. */
    public static int mainAspect(StorageFormat format) {
        return format.isDepth() ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
    }

    public static int targetUsage(StorageFormat format) {
        return format.isDepth() ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    }

    /** Returns the format that fetches a {@code D3DDECLTYPE} exactly, or {@code VK_FORMAT_UNDEFINED}. */
    public static int ofVertexType(int type) {
        return switch (type) {
            case D3DDECLTYPE_FLOAT1 -> VK_FORMAT_R32_SFLOAT;
            case D3DDECLTYPE_FLOAT2 -> VK_FORMAT_R32G32_SFLOAT;
            case D3DDECLTYPE_FLOAT3 -> VK_FORMAT_R32G32B32_SFLOAT;
            case D3DDECLTYPE_FLOAT4 -> VK_FORMAT_R32G32B32A32_SFLOAT;
            case D3DDECLTYPE_D3DCOLOR -> VK_FORMAT_B8G8R8A8_UNORM;
            case D3DDECLTYPE_UBYTE4 -> VK_FORMAT_R8G8B8A8_USCALED;
            case D3DDECLTYPE_SHORT2 -> VK_FORMAT_R16G16_SSCALED;
            case D3DDECLTYPE_SHORT4 -> VK_FORMAT_R16G16B16A16_SSCALED;
            case D3DDECLTYPE_UBYTE4N -> VK_FORMAT_R8G8B8A8_UNORM;
            case D3DDECLTYPE_SHORT2N -> VK_FORMAT_R16G16_SNORM;
            case D3DDECLTYPE_SHORT4N -> VK_FORMAT_R16G16B16A16_SNORM;
            case D3DDECLTYPE_USHORT2N -> VK_FORMAT_R16G16_UNORM;
            case D3DDECLTYPE_USHORT4N -> VK_FORMAT_R16G16B16A16_UNORM;
            case D3DDECLTYPE_FLOAT16_2 -> VK_FORMAT_R16G16_SFLOAT;
            case D3DDECLTYPE_FLOAT16_4 -> VK_FORMAT_R16G16B16A16_SFLOAT;
            default -> VK_FORMAT_UNDEFINED;
        };
    }
}
