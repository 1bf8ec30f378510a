package dev.brume.vulkan.internal.transfer;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.draw.Passes;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.Regions;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkExtent3D;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageResolve;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkOffset3D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/** Records the transfers between images, with their barriers. Belongs to the backend's calling thread. */
public final class ImageCommands {
    private static final int FROM = ImageUse.COPY_SOURCE.layout;
    private static final int TO = ImageUse.COPY_DESTINATION.layout;

    private final GpuInfo gpu;
    private final Submissions submissions;
    private final Barriers barriers;
    private final ResourceStates states;
    private final Passes passes;
    private final ImageRegion larger = new ImageRegion();
    private final ImageRegion smaller = new ImageRegion();

    private final VkImageCopy.Buffer copy = VkImageCopy.create(1);
    private final VkImageResolve.Buffer resolve = VkImageResolve.create(1);
    private final VkImageBlit.Buffer blit = VkImageBlit.create(1);
    private final Side copyFrom = new Side(copy.srcSubresource(), copy.srcOffset());
    private final Side copyTo = new Side(copy.dstSubresource(), copy.dstOffset());
    private final Side resolveFrom = new Side(resolve.srcSubresource(), resolve.srcOffset());
    private final Side resolveTo = new Side(resolve.dstSubresource(), resolve.dstOffset());
    private final Side blitFrom = new Side(blit.srcSubresource(), blit.srcOffsets(0));
    private final Side blitTo = new Side(blit.dstSubresource(), blit.dstOffsets(0));
    private final VkExtent3D copyExtent = copy.extent();
    private final VkExtent3D resolveExtent = resolve.extent();
    private final VkOffset3D blitFromEnd = blit.srcOffsets(1);
    private final VkOffset3D blitToEnd = blit.dstOffsets(1);

    /** The parts of a command's structure that say where one of its regions begins. */
    private record Side(VkImageSubresourceLayers subresource, VkOffset3D offset) {
        void set(ImageRegion region) {
            Regions.locate(region, subresource, offset);
        }
    }

    public ImageCommands(
            GpuInfo gpu, Submissions submissions, Barriers barriers, ResourceStates states, Passes passes) {
        this.gpu = gpu;
        this.submissions = submissions;
        this.barriers = barriers;
        this.states = states;
        this.passes = passes;
    }

    private VkCommandBuffer prepare(ImageRegion source, ImageUse read, ImageRegion destination, ImageUse write) {
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        states.read(source, read);
        states.write(destination, write);
        barriers.flush();
        return commands;
    }

    private VkCommandBuffer prepare(ImageRegion source, ImageRegion destination) {
        return prepare(source, ImageUse.COPY_SOURCE, destination, ImageUse.COPY_DESTINATION);
    }

    void copy(ImageRegion source, ImageRegion destination) {
        copyFrom.set(source);
        copyTo.set(destination);
        Regions.measure(source, copyExtent);
        vkCmdCopyImage(prepare(source, destination), image(source).handle, FROM, image(destination).handle, TO, copy);
    }

    void resolve(ImageRegion source, ImageRegion destination) {
        resolveFrom.set(source);
        resolveTo.set(destination);
        Regions.measure(source, resolveExtent);
        vkCmdResolveImage(
                prepare(source, destination), image(source).handle, FROM, image(destination).handle, TO, resolve);
    }

    void scale(ImageRegion source, ImageRegion destination, boolean linear) {
        StorageFormat from = source.image().desc().format();
        StorageFormat to = destination.image().desc().format();
        if (!gpu.can(from, GpuInfo.BLIT) || !gpu.can(to, GpuInfo.BLIT)) {
            throw Errors.unavailable(
                    "stretchRect: this GPU cannot scale or convert %s to %s; use one size and format", from, to);
        }
        recordBlit(prepare(source, destination), source, destination, linear);
    }

    private void recordBlit(VkCommandBuffer commands, ImageRegion source, ImageRegion destination, boolean linear) {
        blitFrom.set(source);
        blitTo.set(destination);
        blitFromEnd.set(source.right(), source.bottom(), source.back());
        blitToEnd.set(destination.right(), destination.bottom(), destination.back());
        int filter = linear && gpu.can(source.image().desc().format(), GpuInfo.FILTER)
                ? VK_FILTER_LINEAR
                : VK_FILTER_NEAREST;
        vkCmdBlitImage(commands, image(source).handle, FROM, image(destination).handle, TO, blit, filter);
    }

    /** Takes sample 0, through an empty pass: only a pass can resolve depth. */
    void resolveDepth(ImageRegion source, ImageRegion destination) {
        ImageDesc to = destination.image().desc();

        VkCommandBuffer commands = prepare(source, ImageUse.DEPTH_RESOLVE, destination, ImageUse.DEPTH_RESOLVE);
        try (MemoryStack stack = stackPush()) {
            VkRenderingAttachmentInfo depth = VkRenderingAttachmentInfo.calloc(stack)
                    .sType$Default()
                    .imageView(image(source).targetView(source.layer(), source.level(), false))
                    .imageLayout(ImageUse.DEPTH_RESOLVE.layout)
                    .resolveMode(VK_RESOLVE_MODE_SAMPLE_ZERO_BIT)
                    .resolveImageView(image(destination).targetView(destination.layer(), destination.level(), false))
                    .resolveImageLayout(ImageUse.DEPTH_RESOLVE.layout)
                    .loadOp(VK_ATTACHMENT_LOAD_OP_LOAD)
                    .storeOp(VK_ATTACHMENT_STORE_OP_STORE);
            VkRenderingInfo rendering = VkRenderingInfo.calloc(stack)
                    .sType$Default()
                    .layerCount(1)
                    .pDepthAttachment(depth)
                    .pStencilAttachment(to.format().hasStencil() ? depth : null);
            rendering.renderArea().extent().set(source.width(), source.height());
            vkCmdBeginRendering(commands, rendering);
            vkCmdEndRendering(commands);
        }
    }

    /** Does what {@link Backend#generateMips} describes. */
    public void generateMips(VulkanImage image, boolean linear) {
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        ImageDesc desc = image.desc();
        for (int layer = 0; layer < desc.layers(); layer++) {
            states.zeroIfBlank(image, layer, 0);
        }
        states.transition(image, ImageUse.COPY_DESTINATION);
        barriers.levelToSource(image, 0);
        for (int level = 1; level < desc.levels(); level++) {
            barriers.flush();
            for (int layer = 0; layer < desc.layers(); layer++) {
                recordBlit(
                        commands,
                        larger.setLevel(image, layer, level - 1),
                        smaller.setLevel(image, layer, level),
                        linear);
                image.history().fill(layer, level);
            }
            barriers.levelToSource(image, level);
        }
    }

    private static VulkanImage image(ImageRegion region) {
        return (VulkanImage) region.image();
    }
}
