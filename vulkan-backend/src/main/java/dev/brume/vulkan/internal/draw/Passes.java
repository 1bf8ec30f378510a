package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Attachment;
import dev.brume.internal.backend.Backend;
import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.command.Queries;
import dev.brume.vulkan.internal.command.Submissions;
import dev.brume.vulkan.internal.context.DebugNames;
import dev.brume.vulkan.internal.context.VulkanContext;
import dev.brume.vulkan.internal.memory.Barriers;
import dev.brume.vulkan.internal.memory.ImageUse;
import dev.brume.vulkan.internal.memory.ResourceStates;
import dev.brume.vulkan.internal.memory.VulkanImage;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsLabelEXT;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkOffset2D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;

/**
 * Keeps one pass open for as long as draws and clears go to the same targets. Whoever records anything else calls
 * {@link #end} first. Belongs to the backend's calling thread.
 */
public final class Passes {
    private static final int STENCIL_BITS = 0xFF;

    private final DebugNames names;
    private final Submissions submissions;
    private final Barriers barriers;
    private final ResourceStates states;
    private final Queries queries;
    private final Targets current = new Targets();
    private @Nullable VkCommandBuffer open;

    private final VkRenderingInfo rendering = VkRenderingInfo.create().sType$Default();
    private final VkExtent2D extent = rendering.renderArea().extent();
    private final VkRenderingAttachmentInfo.Buffer colorInfos = VkRenderingAttachmentInfo.create(PipelineKey.TARGETS);
    private final VkRenderingAttachmentInfo[] colors = colorInfos.stream().toArray(VkRenderingAttachmentInfo[]::new);
    private final VkRenderingAttachmentInfo depth = VkRenderingAttachmentInfo.create();
    private final VkRenderingAttachmentInfo stencil = VkRenderingAttachmentInfo.create();
    private final VkDebugUtilsLabelEXT label = VkDebugUtilsLabelEXT.create().sType$Default();

    private final VkClearValue colorValue = VkClearValue.create();
    private final FloatBuffer colorChannels = colorValue.color().float32();
    private final VkClearValue depthValue = VkClearValue.create();
    private final VkClearDepthStencilValue depthAndStencil = depthValue.depthStencil();
    private final VkClearAttachment.Buffer clearInfos = VkClearAttachment.create(PipelineKey.TARGETS + 1);
    private final VkClearAttachment[] clears = clearInfos.stream().toArray(VkClearAttachment[]::new);
    private final VkClearRect.Buffer clearRect = VkClearRect.create(1).layerCount(1);
    private final VkOffset2D clearOffset = clearRect.rect().offset();
    private final VkExtent2D clearExtent = clearRect.rect().extent();

    public Passes(
            VulkanContext context, Submissions submissions, Barriers barriers, ResourceStates states, Queries queries) {
        this.names = context.names();
        this.submissions = submissions;
        this.barriers = barriers;
        this.states = states;
        this.queries = queries;
        submissions.beforeSubmit(this::end);
    }

    /** Makes sure that a pass to these targets is open, and returns its command buffer. */
    VkCommandBuffer require(Targets targets) {
        return open != null && current.sameAs(targets) ? open : begin(targets, 0);
    }

    /** Ends the pass, if one is open. */
    public void end() {
        if (open != null) {
            queries.suspend();
            vkCmdEndRendering(open);
            names.endLabel(open);
            open = null;
        }
    }

    /** Does what {@link Backend#clear} describes. */
    public void clear(
            Targets targets, int left, int top, int right, int bottom, int flags, int argb, float z, int value) {
        Colors.put(argb, colorChannels);
        depthAndStencil.set(z, value & STENCIL_BITS);
        boolean whole = left == 0 && top == 0 && right == targets.width && bottom == targets.height;
        if (whole && (open == null || !current.sameAs(targets))) {
            begin(targets, flags);
            return;
        }
        VkCommandBuffer commands = require(targets);
        int count = 0;
        for (int i = 0; i < PipelineKey.TARGETS; i++) {
            if (targets.colors[i] != null && (flags & D3DCLEAR_TARGET) != 0) {
                clears[count++].set(VK_IMAGE_ASPECT_COLOR_BIT, i, colorValue);
            }
        }
        int aspects = ((flags & D3DCLEAR_ZBUFFER) != 0 ? VK_IMAGE_ASPECT_DEPTH_BIT : 0)
                | ((flags & D3DCLEAR_STENCIL) != 0 ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
        if (aspects != 0) {
            clears[count++].set(aspects, 0, depthValue);
        }
        if (count > 0) {
            queries.suspend();
            clearOffset.set(left, top);
            clearExtent.set(right - left, bottom - top);
            vkCmdClearAttachments(commands, clearInfos.limit(count), clearRect);
        }
    }

    private VkCommandBuffer begin(Targets targets, int clearFlags) {
        end();
        VkCommandBuffer commands = submissions.commands();
        Attachment first = targets.depth;
        int count = 0;
        for (int i = PipelineKey.TARGETS - 1; i >= 0; i--) {
            Attachment color = targets.colors[i];
            long view = VK_NULL_HANDLE;
            if (color != null) {
                view = prepare(color, ImageUse.COLOR_TARGET, (targets.srgbMask >> i & 1) != 0);
                count = Math.max(count, i + 1);
                first = color;
            }
            describe(colors[i], view, ImageUse.COLOR_TARGET, clearFlags & D3DCLEAR_TARGET, colorValue);
        }
        describeDepth(targets.depth, clearFlags);
        rendering.layerCount(1).pColorAttachments(colorInfos.limit(count));
        extent.set(targets.width, targets.height);
        states.beforePass(targets);
        barriers.flush();

        if (names.enabled()) {
            label.pLabelName(((VulkanImage) Objects.requireNonNull(first).image()).passLabel());
            names.beginLabel(commands, label);
        }
        vkCmdBeginRendering(commands, rendering);
        current.set(targets);
        open = commands;
        return commands;
    }

    private void describeDepth(@Nullable Attachment target, int clearFlags) {
        rendering.pDepthAttachment(null).pStencilAttachment(null);
        if (target != null) {
            long view = prepare(target, ImageUse.DEPTH_TARGET, false);
            describe(depth, view, ImageUse.DEPTH_TARGET, clearFlags & D3DCLEAR_ZBUFFER, depthValue);
            describe(stencil, view, ImageUse.DEPTH_TARGET, clearFlags & D3DCLEAR_STENCIL, depthValue);
            rendering
                    .pDepthAttachment(depth)
                    .pStencilAttachment(target.image().desc().format().hasStencil() ? stencil : null);
        }
    }

    private long prepare(Attachment target, ImageUse use, boolean srgb) {
        VulkanImage image = (VulkanImage) target.image();
        states.use(image, use);
        return image.targetView(target.layer(), target.level(), srgb);
    }

    private static void describe(
            VkRenderingAttachmentInfo info, long view, ImageUse use, int clear, VkClearValue value) {
        info.sType$Default()
                .imageView(view)
                .imageLayout(use.layout)
                .loadOp(clear != 0 ? VK_ATTACHMENT_LOAD_OP_CLEAR : VK_ATTACHMENT_LOAD_OP_LOAD)
                .storeOp(VK_ATTACHMENT_STORE_OP_STORE)
                .clearValue(value);
    }
}
