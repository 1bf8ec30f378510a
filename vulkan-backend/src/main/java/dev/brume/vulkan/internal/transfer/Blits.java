package dev.brume.vulkan.internal.transfer;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.Errors;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.backend.ImageRegion;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.TextureType;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.draw.Passes;
import dev.brume.vulkan.internal.draw.Spreader;
import dev.brume.vulkan.internal.memory.Allocator;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.Regions;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageResolve;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/**
 * Copies between images. Vulkan has one command that copies, one that resolves and one that scales and converts, so a
 * blit that needs several goes through temporary images. Belongs to the backend's calling thread.
 */
public final class Blits {
    private final GpuInfo gpu;
    private final Submissions submissions;
    private final Allocator allocator;
    private final Barriers barriers;
    private final ResourceStates states;
    private final Passes passes;
    private final Spreader spreader;

    public Blits(
            GpuInfo gpu,
            Submissions submissions,
            Allocator allocator,
            Barriers barriers,
            ResourceStates states,
            Passes passes,
            Spreader spreader) {
        this.gpu = gpu;
        this.submissions = submissions;
        this.allocator = allocator;
        this.barriers = barriers;
        this.states = states;
        this.passes = passes;
        this.spreader = spreader;
    }

    /** Does what {@link Backend#blit} describes. */
    public void blit(ImageRegion source, ImageRegion destination, boolean linear) {
        ImageDesc from = source.image().desc();
        ImageDesc to = destination.image().desc();
        boolean alike = from.format() == to.format()
                && Regions.width(source) == Regions.width(destination)
                && Regions.height(source) == Regions.height(destination);
        if (source.equals(destination)) {
            return;
        }
        if (source.image() == destination.image()) {
            ImageRegion between = temporary(source, from.channels(), from.samples(), false, from.target());
            through(between, source, destination, linear);
        } else if (from.channels() < to.channels() && gpu.can(to.format(), GpuInfo.TARGET | GpuInfo.SAMPLE)) {
            spread(source, destination, linear);
        } else if (alike && from.samples() == to.samples()) {
            copy(source, destination);
        } else if (from.format().isDepth()) {
            resolveDepth(source, destination);
        } else if (alike && to.samples() == 1) {
            resolve(source, destination);
        } else if (from.samples() > 1) {
            through(temporary(source, from.channels(), 1, false, from.target()), source, destination, linear);
        } else if (to.samples() > 1) {
            spread(source, destination, linear);
        } else {
            scale(source, destination, linear);
        }
    }

    /** Blits by way of a temporary image. */
    private void through(ImageRegion between, ImageRegion source, ImageRegion destination, boolean linear) {
        try {
            blit(source, between, linear);
            blit(between, destination, linear);
        } finally {
            allocator.release(image(between));
        }
    }

    /** Blits by drawing, which alone can write several samples, or read a channel that the source lacks as 1. */
    private void spread(ImageRegion source, ImageRegion destination, boolean linear) {
        ImageDesc to = destination.image().desc();
        if (!to.target()) {
            through(temporary(destination, to.channels(), 1, false, true), source, destination, linear);
            return;
        }
        ImageRegion between = temporary(destination, source.image().desc().channels(), 1, true, true);
        try {
            blit(source, between, linear);
            spreader.spread(image(between), destination);
        } finally {
            allocator.release(image(between));
        }
    }

    /** Returns an image with the size and format of {@code like}. */
    private ImageRegion temporary(ImageRegion like, int channels, int samples, boolean sampled, boolean target) {
        VulkanImage image = allocator.image(new ImageDesc(
                TextureType.FLAT,
                like.image().desc().format(),
                channels,
                Regions.width(like),
                Regions.height(like),
                1,
                1,
                samples,
                sampled,
                target));
        return new ImageRegion(image, 0, 0, image.box(0));
    }

    private VkCommandBuffer prepare(ImageRegion source, ImageRegion destination) {
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        states.use(image(source), ImageUse.COPY_SOURCE);
        states.write(destination);
        barriers.flush();
        return commands;
    }

    private void copy(ImageRegion source, ImageRegion destination) {
        try (MemoryStack stack = stackPush()) {
            VkImageCopy.Buffer copy = VkImageCopy.calloc(1, stack);
            Regions.locate(source, copy.srcSubresource(), copy.srcOffset());
            Regions.locate(destination, copy.dstSubresource(), copy.dstOffset());
            Regions.measure(source, copy.extent());
            vkCmdCopyImage(
                    prepare(source, destination),
                    image(source).handle,
                    ImageUse.COPY_SOURCE.layout,
                    image(destination).handle,
                    ImageUse.COPY_DESTINATION.layout,
                    copy);
        }
    }

    private void resolve(ImageRegion source, ImageRegion destination) {
        try (MemoryStack stack = stackPush()) {
            VkImageResolve.Buffer resolve = VkImageResolve.calloc(1, stack);
            Regions.locate(source, resolve.srcSubresource(), resolve.srcOffset());
            Regions.locate(destination, resolve.dstSubresource(), resolve.dstOffset());
            Regions.measure(source, resolve.extent());
            vkCmdResolveImage(
                    prepare(source, destination),
                    image(source).handle,
                    ImageUse.COPY_SOURCE.layout,
                    image(destination).handle,
                    ImageUse.COPY_DESTINATION.layout,
                    resolve);
        }
    }

    private void scale(ImageRegion source, ImageRegion destination, boolean linear) {
        StorageFormat from = source.image().desc().format();
        StorageFormat to = destination.image().desc().format();
        if (!gpu.can(from, GpuInfo.BLIT) || !gpu.can(to, GpuInfo.BLIT)) {
            throw Errors.unavailable(
                    "stretchRect: this GPU cannot scale or convert %s to %s; use one size and format", from, to);
        }
        try (MemoryStack stack = stackPush()) {
            vkCmdBlitImage(
                    prepare(source, destination),
                    image(source).handle,
                    ImageUse.COPY_SOURCE.layout,
                    image(destination).handle,
                    ImageUse.COPY_DESTINATION.layout,
                    Regions.blit(source, destination, stack),
                    filter(from, linear));
        }
    }

    /** Takes sample 0, through an empty pass: only a pass can resolve depth. */
    private void resolveDepth(ImageRegion source, ImageRegion destination) {
        ImageDesc to = destination.image().desc();
        if (to.samples() > 1 || !to.target()) {
            throw Errors.unavailable(
                    "stretchRect: copying depth from %d to %d samples is not implemented; use equal sample counts, or a "
                            + "single-sampled depth surface as the destination",
                    source.image().desc().samples(), to.samples());
        }
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        states.use(image(source), ImageUse.DEPTH_RESOLVE);
        states.use(image(destination), ImageUse.DEPTH_RESOLVE);
        barriers.flush();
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
            rendering.renderArea().extent().set(Regions.width(source), Regions.height(source));
            vkCmdBeginRendering(commands, rendering);
            vkCmdEndRendering(commands);
        }
    }

    /** Does what {@link Backend#generateMips} describes. */
    public void generateMips(VulkanImage image, boolean linear) {
        passes.end();
        VkCommandBuffer commands = submissions.commands();
        states.use(image, ImageUse.COPY_DESTINATION);
        barriers.levelToSource(image, 0);
        for (int level = 1; level < image.desc().levels(); level++) {
            barriers.flush();
            try (MemoryStack stack = stackPush()) {
                VkImageBlit.Buffer blit = Regions.blit(
                        new ImageRegion(image, 0, level - 1, image.box(level - 1)),
                        new ImageRegion(image, 0, level, image.box(level)),
                        stack);
                for (int layer = 0; layer < image.desc().layers(); layer++) {
                    blit.srcSubresource().baseArrayLayer(layer);
                    blit.dstSubresource().baseArrayLayer(layer);
                    vkCmdBlitImage(
                            commands,
                            image.handle,
                            ImageUse.COPY_SOURCE.layout,
                            image.handle,
                            ImageUse.COPY_DESTINATION.layout,
                            blit,
                            filter(image.desc().format(), linear));
                }
            }
            barriers.levelToSource(image, level);
        }
    }

    private int filter(StorageFormat source, boolean linear) {
        return linear && gpu.can(source, GpuInfo.FILTER) ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    }

    private static VulkanImage image(ImageRegion region) {
        return (VulkanImage) region.image();
    }
}
