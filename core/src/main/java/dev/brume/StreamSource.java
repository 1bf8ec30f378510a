package dev.brume;

import org.jspecify.annotations.Nullable;

/**
 * What a vertex stream reads.
 *
 * @param buffer the buffer, if any
 * @param offset the byte at which vertex 0 begins
 * @param stride the bytes from one vertex to the next
 */
public record StreamSource(@Nullable VertexBuffer buffer, int offset, int stride) {}
