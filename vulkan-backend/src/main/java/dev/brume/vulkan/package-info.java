/** Devices that draw to a window, or inside another Vulkan engine. Start at {@link dev.brume.vulkan.BrumeVulkan}. */
@NullMarked
package dev.brume.vulkan;

import org.jspecify.annotations.NullMarked;
