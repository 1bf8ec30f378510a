package dev.brume.vulkan.internal.cache;

import static dev.brume.D3D9.*;

import dev.brume.internal.backend.GpuInfo;
import dev.brume.internal.backend.ImageDesc;
import dev.brume.internal.format.StorageFormat;
import dev.brume.internal.format.SurfaceFormat;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses, from the surfaces that a program creates, which targets its fixed-function draws will have. Thread-safe. */
final class UsualKeys {
    /** Each costs a driver without pipeline libraries three slow compiles. */
    private static final int MOST_COMBINATIONS = 16;

    private static final List<Integer> TOPOLOGIES = List.of(D3DPT_TRIANGLELIST, D3DPT_LINELIST, D3DPT_POINTLIST);

    private final List<ImageDesc> surfaces = new ArrayList<>();
    private int combinations;

    /** Returns the key of triangles in the default back buffer. */
    static PipelineKey commonest(GpuInfo gpu) {
        return key(StorageFormat.B8G8R8A8_UNORM, PortableKeys.storage(SurfaceFormat.D24S8, gpu), 1, D3DPT_TRIANGLELIST);
    }

    /** Notes a new target or depth surface, and returns a key for each primitive in each combination that it adds. */
    synchronized List<PipelineKey> add(ImageDesc surface) {
        List<PipelineKey> keys = new ArrayList<>();
        boolean depth = surface.format().isDepth();
        for (ImageDesc other : surfaces) {
            if (other.format() == surface.format() && other.samples() == surface.samples()) {
                return keys;
            }
        }
        for (ImageDesc other : surfaces) {
            if (other.format().isDepth() != depth && other.samples() == surface.samples()) {
                combine(depth ? other : surface, (depth ? surface : other).format(), keys);
            }
        }
        if (!depth) {
            combine(surface, null, keys);
        }
        surfaces.add(surface);
        return keys;
    }

    private void combine(ImageDesc target, @Nullable StorageFormat depth, List<PipelineKey> keys) {
        if (combinations++ < MOST_COMBINATIONS) {
            for (int topology : TOPOLOGIES) {
                keys.add(key(target.format(), depth, target.samples(), topology));
            }
        }
    }

    private static PipelineKey key(StorageFormat target, @Nullable StorageFormat depth, int samples, int topology) {
        return new KeyBuilder()
                .set(KeyField.TOPOLOGY, topology)
                .set(KeyField.TARGET_FORMAT, target.ordinal() + 1)
                .set(KeyField.WRITE_MASK, KeyField.WRITE_MASK.max())
                .set(KeyField.DEPTH_FORMAT, depth == null ? 0 : depth.ordinal() + 1)
                .set(KeyField.SAMPLES, Integer.numberOfTrailingZeros(samples))
                .build();
    }
}
