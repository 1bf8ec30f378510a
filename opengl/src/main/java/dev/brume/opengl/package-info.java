/** Hands what Brume draws to OpenGL. Begin with {@link dev.brume.opengl.GlFrame}. */
@NullMarked
package dev.brume.opengl;

import org.jspecify.annotations.NullMarked;
