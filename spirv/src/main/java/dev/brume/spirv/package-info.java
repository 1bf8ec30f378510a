/** Tools for Direct3D 9 shaders that need no device: see {@link dev.brume.spirv.Shaders}. */
@NullMarked
package dev.brume.spirv;

import org.jspecify.annotations.NullMarked;
