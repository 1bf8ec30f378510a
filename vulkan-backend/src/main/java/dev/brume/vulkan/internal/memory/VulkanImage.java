package dev.brume.vulkan.internal.memory;

import static dev.brume.D3D9.*;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.GpuImage;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.SamplerField;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.context.DebugNames;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.context.Vk;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.frame.History;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkImageViewUsageCreateInfo;

/** An image, its views, and its one current use. Belongs to the backend's calling thread. */
public final class VulkanImage extends Allocation implements GpuImage {
    private static final int ALPHA = 3;

    /** A level begins sampled views of one level or of all, each plain or sRGB. */
    private static final int VIEWS_PER_LEVEL = 4;

    private final VulkanContext context;
    private final ImageDesc desc;
    private final int usage;
    private final boolean mutableFormat;
    private final long[] sampledViews;
    private final long[] targetViews;
    private @Nullable Attachment attachment;
    private @Nullable String name;
    private @Nullable ByteBuffer passLabel;

    ImageUse use = ImageUse.NONE;
    int layout = VK_IMAGE_LAYOUT_UNDEFINED;

    /** Whether a barrier for it is waiting in {@link Barriers}. */
    boolean inBatch;

    /** Whether a borrowed image is with its owner, so that no command may use it. */
    boolean withOwner;

    VulkanImage(
            VulkanContext context,
            ImageDesc desc,
            long handle,
            long memory,
            long size,
            int usage,
            boolean mutableFormat) {
        super(handle, memory, size, memory == VK_NULL_HANDLE ? History.ofUnknownContents() : History.ofNewImage(desc));
        this.context = context;
        this.desc = desc;
        this.usage = usage;
        this.mutableFormat = mutableFormat;
        withOwner = memory == VK_NULL_HANDLE;
        sampledViews = new long[desc.sampled() ? desc.levels() * VIEWS_PER_LEVEL : 0];
        targetViews = new long[desc.target() ? desc.layers() * desc.levels() * 2 : 0];
    }

    @Override
    public ImageDesc desc() {
        return desc;
    }

    /** Notes that the image's owner has used it, and left it in this layout. */
    public void takeOver(int currentLayout) {
        use = ImageUse.FOREIGN;
        layout = currentLayout;
        withOwner = false;
    }

    public boolean isWithOwner() {
        return withOwner;
    }

    /** Refuses a use that a borrowed image does not allow. Brume's own images allow all that the device asks for. */
    public void requireAllowed(ImageUse next) {
        if (withOwner) {
            throw Errors.invalid(
                    "draw or copy: a host image is used while the host has it; call HostImage.acquire first");
        }
        if (next == ImageUse.COPY_SOURCE && (usage & VK_IMAGE_USAGE_TRANSFER_SRC_BIT) == 0) {
            throw Errors.invalid("copy: a host image cannot be read; create it with VK_IMAGE_USAGE_TRANSFER_SRC_BIT");
        }
        if (next == ImageUse.COPY_DESTINATION && (usage & VK_IMAGE_USAGE_TRANSFER_DST_BIT) == 0) {
            throw Errors.invalid(
                    "copy: a host image cannot be written; create it with VK_IMAGE_USAGE_TRANSFER_DST_BIT");
        }
    }

    /** Returns a level as something to draw to; the same object as last time, if it is the same level. */
    public Attachment attachment(int layer, int level) {
        if (attachment == null || attachment.layer() != layer || attachment.level() != level) {
            attachment = new Attachment(this, layer, level);
        }
        return attachment;
    }

    public void name(String newName) {
        name = newName;
        passLabel = null;
        if (memory != VK_NULL_HANDLE) {
            context.names().name(VK_OBJECT_TYPE_IMAGE, handle, newName);
        }
    }

    /** Returns the label of a pass that draws to this image. */
    public ByteBuffer passLabel() {
        if (passLabel == null) {
            passLabel = DebugNames.encode("Brume: " + (name != null ? name : desc.width() + " x " + desc.height()));
        }
        return passLabel;
    }

    /** Returns the view that a sampler in this {@link SamplerField} state reads. */
    public long sampledView(long state) {
        int base = Math.min(SamplerField.BASE_LEVEL.of(state), desc.levels() - 1);
        int levels = SamplerField.MIP_FILTER.of(state) == D3DTEXF_NONE ? 1 : desc.levels() - base;
        int srgb = SamplerField.SRGB.of(state);
        int index = base * VIEWS_PER_LEVEL + (levels == 1 ? 2 : 0) + srgb;
        if (sampledViews[index] == VK_NULL_HANDLE) {
            sampledViews[index] = createSampledView(base, levels, srgb != 0);
        }
        return sampledViews[index];
    }

    public long targetView(int layer, int level, boolean srgb) {
        int index = (layer * desc.levels() + level) * 2 + (srgb ? 1 : 0);
        if (targetViews[index] == VK_NULL_HANDLE) {
            try (MemoryStack stack = stackPush()) {
                VkImageViewCreateInfo info = viewInfo(stack, srgb).viewType(VK_IMAGE_VIEW_TYPE_2D);
                // A host's image may have uses, such as storage, that the format of this view does not allow.
                info.pNext(VkImageViewUsageCreateInfo.calloc(stack)
                        .sType$Default()
                        .usage(Formats.targetUsage(desc.format())));
                info.subresourceRange().set(Formats.aspects(desc.format()), level, 1, layer, 1);
                targetViews[index] = createView(info);
            }
        }
        return targetViews[index];
    }

    private long createSampledView(int base, int levels, boolean srgb) {
        try (MemoryStack stack = stackPush()) {
            VkImageViewCreateInfo info = viewInfo(stack, srgb)
                    .viewType(
                            switch (desc.type()) {
                                case FLAT -> VK_IMAGE_VIEW_TYPE_2D;
                                case CUBE -> VK_IMAGE_VIEW_TYPE_CUBE;
                                case VOLUME -> VK_IMAGE_VIEW_TYPE_3D;
                            });
            info.components().set(swizzle(0), swizzle(1), swizzle(2), swizzle(3));
            info.subresourceRange().set(Formats.mainAspect(desc.format()), base, levels, 0, desc.layers());
            return createView(info);
        }
    }

    private int swizzle(int channel) {
        if (desc.format().isDepth()) {
            int missing = channel == ALPHA ? VK_COMPONENT_SWIZZLE_ONE : VK_COMPONENT_SWIZZLE_ZERO;
            return channel < desc.channels() ? VK_COMPONENT_SWIZZLE_R : missing;
        }
        if (desc.format() == StorageFormat.R8_UNORM && channel != ALPHA) {
            return VK_COMPONENT_SWIZZLE_R;
        }
        return channel < desc.channels() ? VK_COMPONENT_SWIZZLE_IDENTITY : VK_COMPONENT_SWIZZLE_ONE;
    }

    private VkImageViewCreateInfo viewInfo(MemoryStack stack, boolean srgb) {
        if (srgb && !mutableFormat) {
            throw Errors.invalid("draw: D3DRS_SRGBWRITEENABLE needs an sRGB view of a host image; create it with "
                    + "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT");
        }
        return VkImageViewCreateInfo.calloc(stack)
                .sType$Default()
                .image(handle)
                .format(Formats.of(desc.format(), srgb));
    }

    private long createView(VkImageViewCreateInfo info) {
        return Vk.create("vkCreateImageView", out -> vkCreateImageView(context.device(), info, null, out));
    }

    void destroyViews() {
        for (long view : sampledViews) {
            context.destroy(VK10::vkDestroyImageView, view);
        }
        for (long view : targetViews) {
            context.destroy(VK10::vkDestroyImageView, view);
        }
    }

    /** Returns the use in which a shader can sample it. */
    public ImageUse sampling() {
        return desc.format().isDepth() && desc.target() ? ImageUse.READ_ONLY_DEPTH : ImageUse.SAMPLED;
    }
}
