/** The Vulkan instance, device and queue, what they can do, and the boundary at which results are checked. */
@NullMarked
package dev.brume.vulkan.internal.context;

import org.jspecify.annotations.NullMarked;
