/** Backends on a device and queue that another engine owns. */
@NullMarked
package dev.brume.vulkan.internal.host;

import org.jspecify.annotations.NullMarked;
