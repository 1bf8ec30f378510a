/** Brume inside jMonkeyEngine. */
@NullMarked
package dev.brume.engines;

import org.jspecify.annotations.NullMarked;
