/** Decides which pipeline draws a key, and when and where it is compiled. */
@NullMarked
package dev.brume.vulkan.internal.cache;

import org.jspecify.annotations.NullMarked;
