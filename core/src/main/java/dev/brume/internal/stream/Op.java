package dev.brume.internal.stream;

import dev.brume.internal.key.PipelineKey;

/** The commands. Each lists the references and then the words that follow it. */
enum Op {
    /** The key. */
    KEY,
    /** The colour attachments and the depth attachment; the sRGB mask, the width and the height. */
    TARGETS,
    /** All parts of a raster state. */
    RASTER,
    /** The mask of the samplers in use. */
    SAMPLER_MASK,
    /** The image; the sampler, and the two halves of its state. */
    SAMPLER,
    /** The block, its length, the first word that changed, and the words from there. */
    UNIFORMS,
    /** A buffer or an array; the binding or {@link DrawCommands#INDICES}, the offset and the size. */
    RANGE,

    /** The index size, the count, the base vertex, the instances and the coverage. */
    DRAW,
    /** As {@link #TARGETS}; then the rectangle, the flags, the colour, the depth and the stencil. */
    CLEAR,
    /** The buffer and the bytes; the offset in each, and the size. */
    UPLOAD_BUFFER,
    /** The image and the bytes; the region, and the offset in the bytes. */
    UPLOAD_IMAGE,
    /** The image and the memory; the region. */
    DOWNLOAD,
    /** The two images; their regions, and whether to filter. */
    BLIT,
    /** The image; whether to filter. */
    GENERATE_MIPS,
    /** The image. */
    DISCARD,
    /** The ticket. */
    BEGIN_OCCLUSION,
    /** The ticket. */
    END_OCCLUSION,
    /** The ticket. */
    TIMESTAMP,
    /** The ticket; the number of its issue. */
    MARK,
    /** The ticket. */
    DROP_MEASUREMENT,
    SUBMIT,

    PRESENT,
    /** The object. */
    RELEASE;

    static final int TARGET_REFERENCES = PipelineKey.TARGETS + 1;
    static final int TARGET_WORDS = 3;

    /** The layer, the level and the box. */
    static final int REGION_WORDS = 8;
}
