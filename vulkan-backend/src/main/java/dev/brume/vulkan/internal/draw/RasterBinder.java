package dev.brume.vulkan.internal.draw;

import static dev.brume.D3D9.*;
import static dev.brume.internal.backend.RasterState.Part.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.backend.RasterState;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkExtent2D;
import org.lwjgl.vulkan.VkOffset2D;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkViewport;

/** Sets those parts of a {@link RasterState} that differ from the command buffer's. Owned by {@link Draws}. */
final class RasterBinder {
    private static final RasterState.Part[] PARTS = RasterState.Part.values();
    private static final int VIEWPORT = span(VIEWPORT_X, MAX_DEPTH);
    private static final int SCISSOR = span(SCISSOR_LEFT, SCISSOR_BOTTOM);
    private static final int STENCIL_OPERATIONS = span(FRONT_FUNC, BACK_PASS);
    private static final int BIAS = span(SLOPE_BIAS, CONSTANT_BIAS);
    private static final int BOUNDS = span(DEPTH_BOUNDS, MAX_BOUND);

    /** Vulkan's unit of bias differs from driver to driver. So many of any unit pass the clamp, which is then the bias. */
    private static final float PAST_THE_CLAMP = 0x1p64f;

    private final RasterState bound = new RasterState();
    private final VkViewport.Buffer viewport = VkViewport.create(1);
    private final VkRect2D.Buffer scissor = VkRect2D.create(1);
    private final VkOffset2D scissorOffset = scissor.offset();
    private final VkExtent2D scissorExtent = scissor.extent();
    private final FloatBuffer blendFactor = BufferUtils.createFloatBuffer(4);
    private final boolean hasBounds;
    private boolean known;

    RasterBinder(Gpu gpu) {
        hasBounds = gpu.has(Option.DEPTH_BOUNDS);
    }

    private static int bit(RasterState.Part part) {
        return 1 << part.ordinal();
    }

    private static int span(RasterState.Part first, RasterState.Part last) {
        return 2 * bit(last) - bit(first);
    }

    void forget() {
        known = false;
    }

    void bind(VkCommandBuffer commands, RasterState state) {
        if (known && bound.sameAs(state)) {
            return;
        }
        int changed = known ? 0 : -1;
        for (RasterState.Part part : PARTS) {
            changed |= bound.get(part) != state.get(part) ? bit(part) : 0;
        }
        bound.set(state);
        known = true;
        setArea(commands, changed);
        setDepth(commands, changed);
        setStencil(commands, changed);
        if ((changed & bit(CULL)) != 0) {
            vkCmdSetCullMode(commands, cullMode(state.get(CULL)));
        }
        if ((changed & bit(BLEND_FACTOR)) != 0) {
            Colors.put(state.get(BLEND_FACTOR), blendFactor);
            vkCmdSetBlendConstants(commands, blendFactor);
        }
    }

    private void setArea(VkCommandBuffer commands, int changed) {
        if ((changed & VIEWPORT) != 0) {
            viewport.x(bound.get(VIEWPORT_X))
                    .y(bound.get(VIEWPORT_Y))
                    .width(bound.get(VIEWPORT_WIDTH))
                    .height(bound.get(VIEWPORT_HEIGHT))
                    .minDepth(real(MIN_DEPTH))
                    .maxDepth(real(MAX_DEPTH));
            vkCmdSetViewport(commands, 0, viewport);
        }
        if ((changed & SCISSOR) != 0) {
            int left = bound.get(SCISSOR_LEFT);
            int top = bound.get(SCISSOR_TOP);
            scissorOffset.set(left, top);
            scissorExtent.set(bound.get(SCISSOR_RIGHT) - left, bound.get(SCISSOR_BOTTOM) - top);
            vkCmdSetScissor(commands, 0, scissor);
        }
    }

    private void setDepth(VkCommandBuffer commands, int changed) {
        if ((changed & bit(DEPTH_FUNC)) != 0) {
            vkCmdSetDepthTestEnable(commands, bound.get(DEPTH_FUNC) != 0);
            vkCmdSetDepthCompareOp(commands, comparison(bound.get(DEPTH_FUNC)));
        }
        if ((changed & bit(DEPTH_WRITE)) != 0) {
            vkCmdSetDepthWriteEnable(commands, bound.get(DEPTH_WRITE) != 0);
        }
        if ((changed & BIAS) != 0) {
            float constant = Math.max(-1, Math.min(real(CONSTANT_BIAS), 1));
            vkCmdSetDepthBiasEnable(commands, bound.get(SLOPE_BIAS) != 0 || constant != 0);
            vkCmdSetDepthBias(commands, constant * PAST_THE_CLAMP, constant, real(SLOPE_BIAS));
        }
        if ((changed & BOUNDS) != 0 && hasBounds) {
            vkCmdSetDepthBoundsTestEnable(commands, bound.get(DEPTH_BOUNDS) != 0);
            vkCmdSetDepthBounds(commands, real(MIN_BOUND), real(MAX_BOUND));
        }
    }

    private float real(RasterState.Part part) {
        return Float.intBitsToFloat(bound.get(part));
    }

    private void setStencil(VkCommandBuffer commands, int changed) {
        if ((changed & STENCIL_OPERATIONS) != 0) {
            vkCmdSetStencilTestEnable(commands, bound.get(FRONT_FUNC) != 0);
            vkCmdSetStencilOp(
                    commands,
                    VK_STENCIL_FACE_FRONT_BIT,
                    operation(FRONT_FAIL),
                    operation(FRONT_PASS),
                    operation(FRONT_DEPTH_FAIL),
                    comparison(bound.get(FRONT_FUNC)));
            vkCmdSetStencilOp(
                    commands,
                    VK_STENCIL_FACE_BACK_BIT,
                    operation(BACK_FAIL),
                    operation(BACK_PASS),
                    operation(BACK_DEPTH_FAIL),
                    comparison(bound.get(BACK_FUNC)));
        }
        if ((changed & bit(STENCIL_REFERENCE)) != 0) {
            vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_AND_BACK, bound.get(STENCIL_REFERENCE));
        }
        if ((changed & bit(STENCIL_READ_MASK)) != 0) {
            vkCmdSetStencilCompareMask(commands, VK_STENCIL_FACE_FRONT_AND_BACK, bound.get(STENCIL_READ_MASK));
        }
        if ((changed & bit(STENCIL_WRITE_MASK)) != 0) {
            vkCmdSetStencilWriteMask(commands, VK_STENCIL_FACE_FRONT_AND_BACK, bound.get(STENCIL_WRITE_MASK));
        }
    }

    /** Both APIs list the stencil operations in the same order. */
    private int operation(RasterState.Part part) {
        return Math.max(0, bound.get(part) - D3DSTENCILOP_KEEP) + VK_STENCIL_OP_KEEP;
    }

    /** Both APIs list the comparisons in the same order. */
    private static int comparison(int function) {
        return function == 0 ? VK_COMPARE_OP_ALWAYS : function - D3DCMP_NEVER + VK_COMPARE_OP_NEVER;
    }

    private static int cullMode(int cull) {
        return switch (cull) {
            case D3DCULL_CW -> VK_CULL_MODE_FRONT_BIT;
            case D3DCULL_CCW -> VK_CULL_MODE_BACK_BIT;
            default -> VK_CULL_MODE_NONE;
        };
    }
}
