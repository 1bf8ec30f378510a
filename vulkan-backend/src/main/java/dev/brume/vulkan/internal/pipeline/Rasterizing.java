package dev.brume.vulkan.internal.pipeline;

import static dev.brume.D3D9.*;
import static org.lwjgl.vulkan.EXTLineRasterization.*;
import static org.lwjgl.vulkan.VK13.*;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;

/** The primitives of a key in Vulkan's terms, whether they are baked into a pipeline or set by a draw. */
public final class Rasterizing {
    private Rasterizing() {}

    public static int topology(PipelineKey key) {
        return switch (key.get(KeyField.TOPOLOGY)) {
            case D3DPT_POINTLIST -> VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
            case D3DPT_LINELIST -> VK_PRIMITIVE_TOPOLOGY_LINE_LIST;
            case D3DPT_LINESTRIP -> VK_PRIMITIVE_TOPOLOGY_LINE_STRIP;
            case D3DPT_TRIANGLESTRIP -> VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP;
            default -> VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
        };
    }

    /** Returns the {@code D3DPT} of a list of the key's primitives. */
    public static int listOf(PipelineKey key) {
        return switch (key.get(KeyField.TOPOLOGY)) {
            case D3DPT_POINTLIST -> D3DPT_POINTLIST;
            case D3DPT_LINELIST, D3DPT_LINESTRIP -> D3DPT_LINELIST;
            default -> D3DPT_TRIANGLELIST;
        };
    }

    public static int polygonMode(PipelineKey key) {
        return switch (key.get(KeyField.FILL_MODE)) {
            case D3DFILL_POINT -> VK_POLYGON_MODE_POINT;
            case D3DFILL_WIREFRAME -> VK_POLYGON_MODE_LINE;
            default -> VK_POLYGON_MODE_FILL;
        };
    }

    /** Direct3D draws a multisampled line as a rectangle, which is Vulkan's default. */
    public static int lineMode(PipelineKey key) {
        return drawsLines(key) && !key.has(KeyField.SAMPLES)
                ? VK_LINE_RASTERIZATION_MODE_BRESENHAM_EXT
                : VK_LINE_RASTERIZATION_MODE_DEFAULT_EXT;
    }

    static boolean drawsLines(PipelineKey key) {
        return key.get(KeyField.FILL_MODE) == D3DFILL_WIREFRAME || listOf(key) == D3DPT_LINELIST;
    }
}
