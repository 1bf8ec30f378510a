/**
 * Translates checked shaders to the GLSL functions that {@code dev.brume.spirv.glsl.GlslSource} asks for. What an
 * instruction computes is in {@code instructions.glsl} and {@code texture-instructions.glsl}; this package writes the calls.
 */
@NullMarked
package dev.brume.spirv.translate;

import org.jspecify.annotations.NullMarked;
