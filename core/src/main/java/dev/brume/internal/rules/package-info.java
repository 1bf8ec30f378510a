/**
 * Direct3D's rules, one to a file: they turn stale groups of state into a key, samplers, raster state and uniforms.
 * Not public API.
 *
 * <p>{@link dev.brume.internal.rules.Resolver} runs them in order before a draw. They read the state and the bound resources,
 * hand what changed to the stream, and know nothing of a draw's vertices but their layout.
 */
@NullMarked
package dev.brume.internal.rules;

import org.jspecify.annotations.NullMarked;
