/** The backend and its providers, which join the parts in the packages below. Not public API. */
@NullMarked
package dev.brume.vulkan.internal;

import org.jspecify.annotations.NullMarked;
