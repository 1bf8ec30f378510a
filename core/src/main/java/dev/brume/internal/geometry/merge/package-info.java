/**
 * Joins small draws into few large ones that give the same picture. Not public API.
 *
 * <p>This is a stage that can be left out: a draw that it declines takes another route.
 */
@NullMarked
package dev.brume.internal.geometry.merge;

import org.jspecify.annotations.NullMarked;
