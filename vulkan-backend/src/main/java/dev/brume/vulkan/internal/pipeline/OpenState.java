package dev.brume.vulkan.internal.pipeline;

import dev.brume.internal.key.Breadth;
import dev.brume.internal.key.KeyBuilder;
import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.vulkan.internal.context.Gpu;
import dev.brume.vulkan.internal.context.Option;

/**
 * The state of a key that a generic pipeline leaves to the draw, so that one pipeline serves more keys.
 *
 * @param topology whether the draw chooses between a list and a strip, as under any generic pipeline
 * @param input whether it sets the vertex layout
 * @param blend whether it sets blending and write masks
 * @param fill whether it sets the fill mode
 * @param lines whether it sets the way in which lines are drawn
 */
public record OpenState(boolean topology, boolean input, boolean blend, boolean fill, boolean lines) {
    /** Returns what the pipeline of a key leaves open: nothing, unless the key is generic. */
    static OpenState of(PipelineKey key, Gpu gpu) {
        boolean generic = key.has(KeyField.GENERIC);
        boolean raster = Breadth.isWide(key) && gpu.has(Option.DYNAMIC_RASTER);
        return new OpenState(
                generic,
                generic && gpu.has(Option.DYNAMIC_VERTEX_INPUT),
                generic && gpu.has(Option.DYNAMIC_BLEND) && Blending.attachments(key) > 0,
                raster,
                raster && gpu.has(Option.BRESENHAM_LINES));
    }

    /** Returns whether another pipeline leaves the same open. Unlike a record's {@code equals}, this needs no setting up. */
    public boolean sameAs(OpenState other) {
        return topology == other.topology
                && input == other.input
                && blend == other.blend
                && fill == other.fill
                && lines == other.lines;
    }

    /** Returns a generic key without the state that its pipeline leaves open. */
    public static PipelineKey strip(PipelineKey generic, Gpu gpu) {
        OpenState open = of(generic, gpu);
        KeyBuilder key = new KeyBuilder(generic).set(KeyField.TOPOLOGY, Rasterizing.listOf(generic));
        if (open.input) {
            key.clear(KeyField.Role.INPUT);
        }
        if (open.blend) {
            key.clear(KeyField.Role.BLEND);
        }
        if (open.fill) {
            key.set(KeyField.FILL_MODE, 0);
        }
        return key.build();
    }

    /** Returns whether a vertex library, which is compiled for solid triangles and single-sampled lines, can draw a key. */
    public static boolean libraryRasterizes(Library vertex, PipelineKey key, Gpu gpu) {
        boolean smoothLines =
                Rasterizing.drawsLines(key) && key.has(KeyField.SAMPLES) && gpu.has(Option.BRESENHAM_LINES);
        return of(vertex.stage().key(), gpu).fill || !(key.has(KeyField.FILL_MODE) || smoothLines);
    }
}
