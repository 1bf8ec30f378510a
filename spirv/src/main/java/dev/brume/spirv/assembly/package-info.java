/** Direct3D 9 shader assembly: text to bytecode, and back. */
@NullMarked
package dev.brume.spirv.assembly;

import org.jspecify.annotations.NullMarked;
