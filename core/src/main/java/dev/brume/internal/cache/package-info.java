/** The pipeline cache on disk: the portable key list, SPIR-V, and the drivers' blobs. Not public API. */
@NullMarked
package dev.brume.internal.cache;

import org.jspecify.annotations.NullMarked;
