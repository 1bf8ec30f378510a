package dev.brume.vulkan.internal.cache;

import static dev.brume.D3D9.D3DDECLTYPE_FLOAT4;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.format.TargetFormats;
import dev.brume.internal.key.Attribute;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.VertexKind;
import dev.brume.vulkan.internal.context.Formats;
import dev.brume.vulkan.internal.pipeline.Rasterizing;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates between the keys of a list, which name formats as Direct3D does, and those that one GPU compiles, which name
 * the formats that it stores them in.
 */
final class PortableKeys {
    /** The depth surface, counted after the targets. */
    private static final int DEPTH = PipelineKey.TARGETS;

    private static final int VECTOR_BYTES = 4 * Float.BYTES;

    private PortableKeys() {}

    /** Returns how a GPU stores a target or depth surface, or null if it cannot. */
    static @Nullable StorageFormat storage(SurfaceFormat format, GpuInfo gpu) {
        for (StorageFormat candidate : format.targetStorage()) {
            if (gpu.can(candidate, GpuInfo.TARGET)) {
                return candidate;
            }
        }
        return null;
    }

    /** Returns the key that a list holds for a draw's key. A host engine's image may keep the format that it really has. */
    static PipelineKey stored(PipelineKey drawn, GpuInfo gpu) {
        KeyBuilder key = new KeyBuilder(drawn);
        for (int surface = 0; surface <= DEPTH; surface++) {
            SurfaceFormat format = SurfaceFormat.of(drawn.get(surfaceField(surface), surface % DEPTH));
            boolean follows = format != null && storage(format, gpu) == storageIn(drawn, surface);
            key.set(follows ? storageField(surface) : surfaceField(surface), surface % DEPTH, 0);
        }
        return key.build();
    }

    /** Returns the keys that a GPU needs for a stored one: mostly one, and none if it cannot draw that. */
    static List<PipelineKey> forGpu(PipelineKey stored, GpuInfo gpu) {
        List<PipelineKey> keys =
                List.of(new KeyBuilder(stored).clear(KeyField.Role.SURFACE).build());
        for (int surface = 0; surface <= DEPTH; surface++) {
            if (stored.get(surfaceField(surface), surface % DEPTH) != 0 || storageIn(stored, surface) != null) {
                keys = withFormats(keys, surface, formatsOf(stored, surface), gpu);
            }
        }
        return keys.stream()
                .map(key -> routed(withoutIdleFog(key), gpu))
                .filter(key -> KeyCheck.isUsable(key, gpu))
                .toList();
    }

    /**
     * Older lists hold what their GPU had made of a format. Where a depth format can stand for several of Direct3D's, this
     * returns them all, except those that only a GPU without any other would have stored so.
     */
    private static List<SurfaceFormat> formatsOf(PipelineKey stored, int surface) {
        SurfaceFormat named = SurfaceFormat.of(stored.get(surfaceField(surface), surface % DEPTH));
        StorageFormat storage = storageIn(stored, surface);
        if (storage == null) {
            return named == null ? List.of() : List.of(named);
        }
        return switch (storage) {
            case D24_UNORM_S8_UINT -> List.of(SurfaceFormat.D24S8, SurfaceFormat.D24X8);
            case D32_SFLOAT_S8_UINT -> List.of(SurfaceFormat.D24S8, SurfaceFormat.D24FS8);
            case D32_SFLOAT -> List.of(SurfaceFormat.D32, SurfaceFormat.D24X8);
            default ->
                TargetFormats.DISTINCT.stream()
                        .filter(format -> format.targetStorage().get(0) == storage)
                        .toList();
        };
    }

    private static List<PipelineKey> withFormats(
            List<PipelineKey> keys, int surface, List<SurfaceFormat> formats, GpuInfo gpu) {
        Set<PipelineKey> result = new LinkedHashSet<>();
        for (SurfaceFormat format : formats) {
            StorageFormat storage = storage(format, gpu);
            for (int i = 0; storage != null && i < keys.size(); i++) {
                KeyBuilder key =
                        new KeyBuilder(keys.get(i)).set(storageField(surface), surface % DEPTH, storage.ordinal() + 1);
                if (surface != DEPTH && !gpu.can(storage, GpuInfo.BLEND)) {
                    stopBlending(key, surface);
                }
                result.add(key.build());
            }
        }
        return List.copyOf(result);
    }

    /** The device leaves blending off for a target that the GPU cannot blend. */
    private static void stopBlending(KeyBuilder key, int target) {
        key.set(KeyField.BLEND_TARGETS, key.get(KeyField.BLEND_TARGETS) & ~(1 << target));
        if (key.get(KeyField.BLEND_TARGETS) == 0) {
            key.clear(KeyField.BLEND_OP, KeyField.BLEND_TARGETS);
        }
    }

    /** In older lists, merged pre-transformed vertices end in the two fog values even where no formula reads them. */
    private static PipelineKey withoutIdleFog(PipelineKey key) {
        if (!key.has(KeyField.FOG_IN_VERTEX)
                || key.has(KeyField.FOG_FORMULA)
                || key.get(KeyField.VERTEX_KIND) != VertexKind.SCREEN.ordinal()) {
            return key;
        }
        return new KeyBuilder(key)
                .set(KeyField.FOG_IN_VERTEX, false)
                .set(KeyField.STREAM_STRIDE, key.get(KeyField.ATTRIBUTE_OFFSET, Attribute.EXTRA_A))
                .set(KeyField.ATTRIBUTE_TYPE, Attribute.EXTRA_A, 0)
                .set(KeyField.ATTRIBUTE_OFFSET, Attribute.EXTRA_A, 0)
                .build();
    }

    /** The device repacks vertices that the GPU cannot fetch: as lists, unmerged, with four floats to each attribute. */
    private static PipelineKey routed(PipelineKey key, GpuInfo gpu) {
        int types = 0;
        for (int location = 0; location < PipelineKey.ATTRIBUTES; location++) {
            types |= 1 << key.get(KeyField.ATTRIBUTE_TYPE, location) >> 1;
        }
        if ((types & ~gpu.vertexTypes()) == 0 || !key.has(KeyField.TOPOLOGY)) {
            return key;
        }
        KeyBuilder repacked = new KeyBuilder(key).clear(KeyField.Role.INPUT).set(KeyField.FOG_IN_VERTEX, false);
        if (key.get(KeyField.VERTEX_KIND) == VertexKind.EYE.ordinal()) {
            repacked.set(KeyField.VERTEX_KIND, VertexKind.MODEL.ordinal());
        }
        int stride = 0;
        for (int location = 0; location < PipelineKey.ATTRIBUTES; location++) {
            boolean fogValues = location == Attribute.EXTRA_A && key.has(KeyField.FOG_IN_VERTEX);
            if (key.get(KeyField.ATTRIBUTE_TYPE, location) != 0 && !fogValues) {
                repacked.set(KeyField.ATTRIBUTE_TYPE, location, D3DDECLTYPE_FLOAT4 + 1)
                        .set(KeyField.ATTRIBUTE_OFFSET, location, stride);
                stride += VECTOR_BYTES;
            }
        }
        return repacked.set(KeyField.STREAM_COUNT, 1)
                .set(KeyField.STREAM_STRIDE, stride)
                .set(KeyField.TOPOLOGY, Rasterizing.listOf(key))
                .build();
    }

    private static @Nullable StorageFormat storageIn(PipelineKey key, int surface) {
        return Formats.ofKeyValue(key.get(storageField(surface), surface % DEPTH));
    }

    private static KeyField storageField(int surface) {
        return surface == DEPTH ? KeyField.DEPTH_FORMAT : KeyField.TARGET_FORMAT;
    }

    private static KeyField surfaceField(int surface) {
        return surface == DEPTH ? KeyField.DEPTH_SURFACE : KeyField.TARGET_SURFACE;
    }
}
