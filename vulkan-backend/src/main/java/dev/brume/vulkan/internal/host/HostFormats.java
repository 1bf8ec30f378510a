package dev.brume.vulkan.internal.host;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.context.Formats;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.vulkan.VkImageCreateInfo;

/** Checks the description of a host's image, and puts it in Brume's terms. */
public final class HostFormats {
    private static final Map<StorageFormat, Integer> DIRECT3D = new EnumMap<>(Map.ofEntries(
            Map.entry(StorageFormat.B8G8R8A8_UNORM, D3DFMT_A8R8G8B8),
            Map.entry(StorageFormat.R8G8B8A8_UNORM, D3DFMT_A8B8G8R8),
            Map.entry(StorageFormat.R5G6B5_UNORM_PACK16, D3DFMT_R5G6B5),
            Map.entry(StorageFormat.A2R10G10B10_UNORM_PACK32, D3DFMT_A2R10G10B10),
            Map.entry(StorageFormat.A2B10G10R10_UNORM_PACK32, D3DFMT_A2B10G10R10),
            Map.entry(StorageFormat.R16G16B16A16_SFLOAT, D3DFMT_A16B16G16R16F),
            Map.entry(StorageFormat.R32G32B32A32_SFLOAT, D3DFMT_A32B32G32R32F),
            Map.entry(StorageFormat.D16_UNORM, D3DFMT_D16),
            Map.entry(StorageFormat.D24_UNORM_S8_UINT, D3DFMT_D24S8),
            Map.entry(StorageFormat.D32_SFLOAT, D3DFMT_D24X8),
            Map.entry(StorageFormat.D32_SFLOAT_S8_UINT, D3DFMT_D24S8)));

    private HostFormats() {}

    /** Returns the {@code D3DFMT} of an image that {@link #describe} accepted. */
    public static int direct3dFormat(ImageDesc desc) {
        return Objects.requireNonNull(DIRECT3D.get(desc.format()));
    }

    /** Describes the first level and layer of an image, or refuses one that cannot be drawn to. */
    public static ImageDesc describe(String call, VkImageCreateInfo info, GpuInfo gpu) {
        StorageFormat format = DIRECT3D.keySet().stream()
                .filter(known -> Formats.of(known) == info.format() && gpu.can(known, GpuInfo.TARGET))
                .findFirst()
                .orElseThrow(() -> Errors.unavailable(
                        "%s: Brume cannot draw to VkFormat %d; use one of %s that this GPU can draw to. For an sRGB image, "
                                + "create it with VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT and name its UNORM format here",
                        call, info.format(), DIRECT3D.keySet()));
        if (info.imageType() != VK_IMAGE_TYPE_2D || info.tiling() != VK_IMAGE_TILING_OPTIMAL) {
            throw Errors.invalid(
                    "%s: imageType is %d and tiling is %d; use VK_IMAGE_TYPE_2D and VK_IMAGE_TILING_OPTIMAL",
                    call, info.imageType(), info.tiling());
        }
        if ((info.usage() & Formats.targetUsage(format)) == 0) {
            throw Errors.invalid(
                    "%s: usage is 0x%X; add VK_IMAGE_USAGE_%s_ATTACHMENT_BIT",
                    call, info.usage(), format.isDepth() ? "DEPTH_STENCIL" : "COLOR");
        }
        if (Integer.bitCount(info.samples()) != 1 || (info.samples() & gpu.sampleCounts(format)) == 0) {
            throw Errors.invalid(
                    "%s: samples is %d; use one of the bits of 0x%X", call, info.samples(), gpu.sampleCounts(format));
        }
        int width = info.extent().width();
        int height = info.extent().height();
        Errors.inRange(call, "extent.width", width, 1, gpu.limits().imageSize());
        Errors.inRange(call, "extent.height", height, 1, gpu.limits().imageSize());
        return new ImageDesc(TextureType.FLAT, format, 4, width, height, 1, 1, info.samples(), false, true);
    }
}
