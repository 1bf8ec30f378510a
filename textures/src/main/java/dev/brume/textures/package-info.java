/** Textures from image files and {@link java.awt.image.BufferedImage}s: see {@link dev.brume.textures.TextureLoader}. */
@NullMarked
package dev.brume.textures;

import org.jspecify.annotations.NullMarked;
