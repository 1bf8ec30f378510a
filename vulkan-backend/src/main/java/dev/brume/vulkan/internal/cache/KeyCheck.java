package dev.brume.vulkan.internal.cache;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.ShaderCode;
import dev.brume.internal.key.VertexKind;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.pipeline.Blending;
import java.util.stream.IntStream;

/**
 * Decides whether a stored key, which may be damaged or come from another GPU, is safe to hand to Vulkan. Shader state
 * that does not fit together needs no check here: it gives valid SPIR-V or a failed compile.
 */
final class KeyCheck {
    private KeyCheck() {}

    static boolean isUsable(PipelineKey key, GpuInfo gpu) {
        return !key.has(KeyField.GENERIC)
                && !key.has(KeyField.CAPTURE)
                && shadersFit(key, gpu)
                && inputFits(key, gpu)
                && rasterFits(key, gpu)
                && targetsFit(key, gpu);
    }

    private static boolean shadersFit(PipelineKey key, GpuInfo gpu) {
        ShaderCode vertex = key.vertexShader();
        ShaderCode pixel = key.pixelShader();
        return (vertex != null) == (key.get(KeyField.VERTEX_KIND) == VertexKind.SHADER.ordinal())
                && (vertex == null || !vertex.isPixelShader())
                && (pixel == null || pixel.isPixelShader())
                && (!key.has(KeyField.CLIP_PLANES) || gpu.has(GpuInfo.Feature.CLIP_PLANES));
    }

    private static boolean inputFits(PipelineKey key, GpuInfo gpu) {
        int streams = key.get(KeyField.STREAM_COUNT);
        for (int location = 0; location < PipelineKey.ATTRIBUTES; location++) {
            int type = key.get(KeyField.ATTRIBUTE_TYPE, location) - 1;
            if (type >= 0
                    && ((gpu.vertexTypes() >> type & 1) == 0
                            || key.get(KeyField.ATTRIBUTE_STREAM, location) >= streams
                            || key.get(KeyField.ATTRIBUTE_OFFSET, location) % Integer.BYTES != 0)) {
                return false;
            }
        }
        return IntStream.range(0, streams).allMatch(i -> key.get(KeyField.STREAM_STRIDE, i) % Integer.BYTES == 0);
    }

    private static boolean rasterFits(PipelineKey key, GpuInfo gpu) {
        int topology = key.get(KeyField.TOPOLOGY);
        int fill = key.get(KeyField.FILL_MODE);
        return topology != 0
                && (topology != D3DPT_POINTLIST || key.has(KeyField.POINTS))
                && (fill != D3DFILL_POINT || gpu.has(GpuInfo.Feature.POINT_FILL))
                && (fill != D3DFILL_WIREFRAME || gpu.has(GpuInfo.Feature.WIREFRAME));
    }

    private static boolean targetsFit(PipelineKey key, GpuInfo gpu) {
        for (int target = 0; target < PipelineKey.TARGETS; target++) {
            int abilities = GpuInfo.TARGET
                    | ((key.get(KeyField.TARGET_SRGB) >> target & 1) != 0 ? GpuInfo.SRGB : 0)
                    | (isBlended(key, target, gpu) ? GpuInfo.BLEND : 0);
            if (!formatFits(key, key.get(KeyField.TARGET_FORMAT, target), false, abilities, gpu)) {
                return false;
            }
        }
        return (Blending.attachments(key) > 0 || key.has(KeyField.DEPTH_FORMAT))
                && formatFits(key, key.get(KeyField.DEPTH_FORMAT), true, GpuInfo.TARGET, gpu);
    }

    private static boolean isBlended(PipelineKey key, int target, GpuInfo gpu) {
        boolean independent = gpu.has(GpuInfo.Feature.INDEPENDENT_WRITE_MASKS);
        return target < Blending.attachments(key) && Blending.enabled(key, Blending.leader(key, target, independent));
    }

    private static boolean formatFits(PipelineKey key, int value, boolean depth, int abilities, GpuInfo gpu) {
        StorageFormat format = Formats.ofKeyValue(value);
        if (format == null) {
            return value == 0;
        }
        return format.isDepth() == depth
                && gpu.can(format, abilities)
                && (gpu.sampleCounts(format) >> key.get(KeyField.SAMPLES) & 1) != 0;
    }
}
