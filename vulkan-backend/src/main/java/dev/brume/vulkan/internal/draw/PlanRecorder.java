package dev.brume.vulkan.internal.draw;

import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.Targets;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.DebugNames;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.frame.Pass;
import dev.brume.vulkan.internal.frame.Upload;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.Regions;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanBuffer;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.vulkan.VkBufferCopy;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/**
 * Records planned passes into the primary command buffer: one barrier, the uploads, one barrier, the pass. Belongs to the
 * backend's calling thread.
 */
public final class PlanRecorder {
    private static final long TRANSFER = VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT;
    private static final long WRITTEN = VK_ACCESS_2_TRANSFER_WRITE_BIT;

    private final DebugNames names;
    private final Submissions submissions;
    private final Barriers barriers;
    private final ResourceStates states;

    private final VkBufferCopy.Buffer bufferCopy = VkBufferCopy.create(1);
    private final Regions.BufferCopy imageCopy = new Regions.BufferCopy();
    private final VkRenderingInfo rendering =
            VkRenderingInfo.create().sType$Default().layerCount(1);
    private final VkExtent2D extent = rendering.renderArea().extent();
    private final VkRenderingAttachmentInfo.Buffer infos = VkRenderingAttachmentInfo.create(Pass.STENCIL + 1);
    private final VkRenderingAttachmentInfo[] slots = infos.stream().toArray(VkRenderingAttachmentInfo[]::new);
    private final VkDebugUtilsLabelEXT label = VkDebugUtilsLabelEXT.create().sType$Default();
    private final VkClearValue value = VkClearValue.create();
    private final FloatBuffer channels = value.color().float32();
    private final VkClearDepthStencilValue depthAndStencil = value.depthStencil();
    private final PointerBuffer executed = BufferUtils.createPointerBuffer(1);
    private boolean geometryWritten;

    public PlanRecorder(VulkanContext context, Submissions submissions, Barriers barriers, ResourceStates states) {
        this.names = context.names();
        this.submissions = submissions;
        this.barriers = barriers;
        this.states = states;
    }

    /** Refuses targets that cannot be drawn to, and creates their views, so that recording a pass to them cannot fail. */
    void prepare(Targets targets) {
        for (int slot = 0; slot <= Pass.DEPTH; slot++) {
            Attachment target = slot < Pass.DEPTH ? targets.colors[slot] : targets.depth;
            if (target != null) {
                ((VulkanImage) target.image()).requireAllowed(ImageUse.COLOR_TARGET);
                view(target, (targets.srgbMask >> slot & 1) != 0);
            }
        }
    }

    private static long view(Attachment target, boolean srgb) {
        return ((VulkanImage) target.image()).targetView(target.layer(), target.level(), srgb);
    }

    void record(Pass pass, @Nullable VkCommandBuffer inside) {
        VkCommandBuffer commands = submissions.commands();
        if (!pass.uploads.isEmpty()) {
            makeWritable(pass.uploads);
            for (int i = 0; i < pass.uploads.size(); i++) {
                record(commands, pass.uploads.get(i));
            }
        }
        if (pass.renders()) {
            render(commands, pass, inside);
        }
    }

    private void makeWritable(List<Upload> uploads) {
        boolean buffers = false;
        for (int i = 0; i < uploads.size(); i++) {
            Upload upload = uploads.get(i);
            buffers |= upload.buffer != null;
            if (upload.buffer == null && upload.isFirst) {
                states.transition((VulkanImage) upload.region.image(), ImageUse.COPY_DESTINATION);
            }
        }
        if (buffers) {
            barriers.memory(VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT | TRANSFER, WRITTEN, TRANSFER, WRITTEN);
            geometryWritten = true;
        }
        barriers.flush();
    }

    private void record(VkCommandBuffer commands, Upload upload) {
        if (upload.overwrites) {
            barriers.memory(TRANSFER, WRITTEN, TRANSFER, WRITTEN);
            barriers.flush();
        }
        if (!(upload.source instanceof VulkanBuffer source)) {
            states.zero(upload.region);
        } else if (upload.buffer instanceof VulkanBuffer buffer) {
            bufferCopy.srcOffset(upload.sourceOffset).dstOffset(upload.offset).size(upload.size);
            vkCmdCopyBuffer(commands, source.handle, buffer.handle, bufferCopy);
        } else {
            long image = ((VulkanImage) upload.region.image()).handle;
            vkCmdCopyBufferToImage(
                    commands,
                    source.handle,
                    image,
                    ImageUse.COPY_DESTINATION.layout,
                    imageCopy.of(upload.region, upload.sourceOffset));
        }
    }

    private void render(VkCommandBuffer commands, Pass pass, @Nullable VkCommandBuffer inside) {
        if (geometryWritten) {
            barriers.memory(
                    TRANSFER,
                    WRITTEN,
                    VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,
                    VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_2_INDEX_READ_BIT);
            geometryWritten = false;
        }
        for (int i = 0; i < pass.sampled.size(); i++) {
            VulkanImage image = (VulkanImage) pass.sampled.get(i);
            states.transition(image, image.sampling());
        }
        Attachment first = pass.targets.depth;
        int colors = 0;
        for (int slot = Pass.STENCIL; slot >= 0; slot--) {
            Attachment target = pass.attachment(slot);
            describe(pass, slot, target);
            if (target != null && slot < Pass.DEPTH) {
                colors = Math.max(colors, slot + 1);
                first = target;
            }
        }
        Attachment depth = pass.targets.depth;
        rendering
                .flags(inside == null ? 0 : VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT)
                .pColorAttachments(infos.limit(colors))
                .pDepthAttachment(depth == null ? null : slots[Pass.DEPTH])
                .pStencilAttachment(
                        depth != null && depth.image().desc().format().hasStencil() ? slots[Pass.STENCIL] : null);
        extent.set(pass.targets.width, pass.targets.height);
        barriers.flush();
        boolean labelled = first != null && names.enabled();
        if (first != null && labelled) {
            label.pLabelName(((VulkanImage) first.image()).passLabel());
            names.beginLabel(commands, label);
        }
        vkCmdBeginRendering(commands, rendering);
        if (inside != null) {
            vkCmdExecuteCommands(commands, executed.put(0, inside));
        }
        vkCmdEndRendering(commands);
        if (labelled) {
            names.endLabel(commands);
        }
    }

    /** Fills in one attachment, and gathers its barrier. */
    private void describe(Pass pass, int slot, @Nullable Attachment target) {
        boolean readOnly = slot >= Pass.DEPTH && pass.samplesDepth;
        ImageUse use =
                slot < Pass.DEPTH ? ImageUse.COLOR_TARGET : readOnly ? ImageUse.READ_ONLY_DEPTH : ImageUse.DEPTH_TARGET;
        if (target != null && slot != Pass.STENCIL) {
            states.transition((VulkanImage) target.image(), use);
        }
        if (slot < Pass.DEPTH) {
            Colors.put(pass.clearValue(slot), channels);
        } else {
            depthAndStencil.set(Float.intBitsToFloat(pass.clearValue(Pass.DEPTH)), pass.clearValue(Pass.STENCIL));
        }
        int store = pass.stores(slot) ? VK_ATTACHMENT_STORE_OP_STORE : VK_ATTACHMENT_STORE_OP_DONT_CARE;
        slots[slot]
                .sType$Default()
                .imageView(target == null ? VK_NULL_HANDLE : view(target, pass.isSrgb(slot)))
                .imageLayout(use.layout)
                .loadOp(pass.clears(slot) ? VK_ATTACHMENT_LOAD_OP_CLEAR : VK_ATTACHMENT_LOAD_OP_LOAD)
                .storeOp(readOnly ? VK_ATTACHMENT_STORE_OP_NONE : store)
                .clearValue(value);
    }
}
