/** Turns a key into a Vulkan pipeline. */
@NullMarked
package dev.brume.vulkan.internal.pipeline;

import org.jspecify.annotations.NullMarked;
