package dev.brume.vulkan.internal.pipeline;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;

/** The blend state of a key's targets in Vulkan's terms, whether it is baked into a pipeline or set by a draw. */
public final class Blending {
    /** The index of the colour's value in the blend fields. */
    public static final int COLOR = 0;
    /** The index of alpha's value. */
    public static final int ALPHA = 1;

    private Blending() {}

    /** Returns the number of colour attachments: up to the last target, gaps included. */
    public static int attachments(PipelineKey key) {
        int count = PipelineKey.TARGETS;
        while (count > 0 && key.get(KeyField.TARGET_FORMAT, count - 1) == 0) {
            count--;
        }
        return count;
    }

    /** Returns the target whose state a target takes: its own, or the first one's on a GPU that has only one state. */
    public static int leader(PipelineKey key, int target, boolean independent) {
        if (independent) {
            return target;
        }
        int first = 0;
        while (key.get(KeyField.TARGET_FORMAT, first) == 0) {
            first++;
        }
        return first;
    }

    public static boolean enabled(PipelineKey key, int target) {
        return key.get(KeyField.BLEND_OP, COLOR) != 0 && (key.get(KeyField.BLEND_TARGETS) >> target & 1) != 0;
    }

    /** Direct3D's bits are Vulkan's. */
    public static int writeMask(PipelineKey key, int target) {
        return key.get(KeyField.WRITE_MASK, target);
    }

    public static int operation(PipelineKey key, int part) {
        return switch (key.get(KeyField.BLEND_OP, part)) {
            case D3DBLENDOP_SUBTRACT -> VK_BLEND_OP_SUBTRACT;
            case D3DBLENDOP_REVSUBTRACT -> VK_BLEND_OP_REVERSE_SUBTRACT;
            case D3DBLENDOP_MIN -> VK_BLEND_OP_MIN;
            case D3DBLENDOP_MAX -> VK_BLEND_OP_MAX;
            default -> VK_BLEND_OP_ADD;
        };
    }

    public static int source(PipelineKey key, int part) {
        return factor(key.get(KeyField.BLEND_SOURCE, part));
    }

    public static int destination(PipelineKey key, int part) {
        return factor(key.get(KeyField.BLEND_DESTINATION, part));
    }

    private static int factor(int blend) {
        return switch (blend) {
            case D3DBLEND_ONE -> VK_BLEND_FACTOR_ONE;
            case D3DBLEND_SRCCOLOR -> VK_BLEND_FACTOR_SRC_COLOR;
            case D3DBLEND_INVSRCCOLOR -> VK_BLEND_FACTOR_ONE_MINUS_SRC_COLOR;
            case D3DBLEND_SRCALPHA -> VK_BLEND_FACTOR_SRC_ALPHA;
            case D3DBLEND_INVSRCALPHA -> VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
            case D3DBLEND_DESTALPHA -> VK_BLEND_FACTOR_DST_ALPHA;
            case D3DBLEND_INVDESTALPHA -> VK_BLEND_FACTOR_ONE_MINUS_DST_ALPHA;
            case D3DBLEND_DESTCOLOR -> VK_BLEND_FACTOR_DST_COLOR;
            case D3DBLEND_INVDESTCOLOR -> VK_BLEND_FACTOR_ONE_MINUS_DST_COLOR;
            case D3DBLEND_SRCALPHASAT -> VK_BLEND_FACTOR_SRC_ALPHA_SATURATE;
            case D3DBLEND_BLENDFACTOR -> VK_BLEND_FACTOR_CONSTANT_COLOR;
            case D3DBLEND_INVBLENDFACTOR -> VK_BLEND_FACTOR_ONE_MINUS_CONSTANT_COLOR;
            default -> VK_BLEND_FACTOR_ZERO;
        };
    }
}
