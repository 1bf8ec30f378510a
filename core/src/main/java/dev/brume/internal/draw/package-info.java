/**
 * A draw's way from the stored state to the backend. Not public API.
 *
 * <p>{@link dev.brume.internal.draw.Drawing} checks the call, the {@code Resolver} rebuilds what is stale with one small
 * class for each group of state, and the vertices take one of three routes. Everything here belongs to one device, is
 * guarded by its monitor, and allocates nothing in the steady state.
 */
@NullMarked
package dev.brume.internal.draw;

import org.jspecify.annotations.NullMarked;
