/**
 * A draw's vertices and indices: where they are, and the routes on which they reach the stream. Not public API.
 */
@NullMarked
package dev.brume.internal.geometry;

import org.jspecify.annotations.NullMarked;
