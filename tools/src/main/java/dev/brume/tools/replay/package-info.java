/**
 * Plays the calls of a Direct3D 9 recording through Brume's public API. Arguments are taken by position, as in
 * Microsoft's reference but after {@code this}, because apitrace's names for them differ between its versions.
 * Everything here belongs to one {@link dev.brume.tools.replay.Player} and its thread.
 */
@NullMarked
package dev.brume.tools.replay;

import org.jspecify.annotations.NullMarked;
