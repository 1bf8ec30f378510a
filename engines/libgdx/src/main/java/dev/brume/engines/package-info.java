/** Brume inside libGDX. */
@NullMarked
package dev.brume.engines;

import org.jspecify.annotations.NullMarked;
