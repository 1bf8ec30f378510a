/** Pipeline keys and uniform layouts: the one definition that Java and GLSL both follow. Not public API. */
@NullMarked
package dev.brume.internal.key;

import org.jspecify.annotations.NullMarked;
