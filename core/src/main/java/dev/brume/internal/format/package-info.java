/** Direct3D's pixel formats, the formats that hold them on the GPU, and the conversions. Not public API. */
@NullMarked
package dev.brume.internal.format;

import org.jspecify.annotations.NullMarked;
