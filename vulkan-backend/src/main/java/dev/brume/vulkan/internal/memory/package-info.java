/** Buffers, images, transient memory, and the barriers between their uses. */
@NullMarked
package dev.brume.vulkan.internal.memory;

import org.jspecify.annotations.NullMarked;
