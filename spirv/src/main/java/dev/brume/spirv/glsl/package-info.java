/** From a pipeline key to GLSL, and from GLSL to SPIR-V. Pure functions. Not public API. */
@NullMarked
package dev.brume.spirv.glsl;

import org.jspecify.annotations.NullMarked;
