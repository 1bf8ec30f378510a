package dev.brume.internal.backend;

import dev.brume.internal.key.KeyField;
import dev.brume.internal.key.PipelineKey;
import dev.brume.internal.key.UniformBlock;

/** One draw for the backend. Its owner changes it from draw to draw. */
public final class DrawCall {
    /** The pipeline's state. Its target formats and sample count are those of {@link #targets}. */
    public PipelineKey key = PipelineKey.EMPTY;
    /** What is drawn to. */
    public final Targets targets = new Targets();
    /** The state that is no part of a pipeline. */
    public final RasterState raster = new RasterState();
    /** The images and samplers, for each sampler whose {@link KeyField#SAMPLER_TYPE} is not 0. */
    public final SamplerBindings samplers = new SamplerBindings();
    /** The values of each block, by ordinal. The backend fills {@link UniformBlock#KEY} itself, from the key. */
    public final UniformData[] uniforms = UniformData.allBlocks();

    /** The vertex bindings; {@link KeyField#STREAM_COUNT} says how many. None is empty. */
    public final DataRange[] streams = DataRange.array(PipelineKey.STREAMS);
    /** The indices, from the first one to draw. */
    public final DataRange indices = new DataRange();
    /** The bytes of an index, 2 or 4; or 0 for a draw without indices. */
    public int indexSize;
    /** The number of indices, or without them of vertices. */
    public int count;
    /** What is added to each index, or without indices the first vertex. */
    public int baseVertex;
    /** The number of instances, at least 1. */
    public int instances;
    /** About how many pixels the draw covers at most; what a slow generic pipeline would cost. */
    public long coverage;
}
