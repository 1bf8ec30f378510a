/**
 * Direct3D 9 shader bytecode as data: {@link dev.brume.spirv.bytecode.Decoder} reads tokens into a program, {@link
 * dev.brume.spirv.bytecode.Checker} accepts or refuses it, and {@link dev.brume.spirv.bytecode.Encoder} writes it back.
 */
@NullMarked
package dev.brume.spirv.bytecode;

import org.jspecify.annotations.NullMarked;
