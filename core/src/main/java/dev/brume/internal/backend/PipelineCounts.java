package dev.brume.internal.backend;

import dev.brume.Statistics;

/**
 * A backend's share of {@link Statistics}.
 *
 * @param hits draws that found their variant
 * @param misses draws that did not
 * @param compiled pipelines created
 * @param compileNanos the time that took
 */
public record PipelineCounts(long hits, long misses, long compiled, long compileNanos) {}
