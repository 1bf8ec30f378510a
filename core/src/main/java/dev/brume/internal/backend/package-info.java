/** The boundary between the Direct3D rules and a graphics API. Not public API. */
@NullMarked
package dev.brume.internal.backend;

import org.jspecify.annotations.NullMarked;
