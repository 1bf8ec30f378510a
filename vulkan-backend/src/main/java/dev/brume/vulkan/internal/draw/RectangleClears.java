package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.Targets;
import dev.brume.internal.key.PipelineKey;
import java.nio.FloatBuffer;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkOffset2D;

/** Records the clears that cannot be a pass's load operations. Owned by {@link Passes}. */
final class RectangleClears {
    private final VkClearValue colorValue = VkClearValue.create();
    private final FloatBuffer colorChannels = colorValue.color().float32();
    private final VkClearValue depthValue = VkClearValue.create();
    private final VkClearDepthStencilValue depthAndStencil = depthValue.depthStencil();
    private final VkClearAttachment.Buffer clearInfos = VkClearAttachment.create(PipelineKey.TARGETS + 1);
    private final VkClearAttachment[] clears = clearInfos.stream().toArray(VkClearAttachment[]::new);
    private final VkClearRect.Buffer rect = VkClearRect.create(1).layerCount(1);
    private final VkOffset2D offset = rect.rect().offset();
    private final VkExtent2D extent = rect.rect().extent();

    void record(
            VkCommandBuffer commands,
            Targets targets,
            int left,
            int top,
            int right,
            int bottom,
            int flags,
            int argb,
            float z,
            int stencil) {
        Colors.put(argb, colorChannels);
        depthAndStencil.set(z, stencil);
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
            offset.set(left, top);
            extent.set(right - left, bottom - top);
            vkCmdClearAttachments(commands, clearInfos.limit(count), rect);
        }
    }
}
