/** Presentation to a surface that the application supplies. */
@NullMarked
package dev.brume.vulkan.internal.window;

import org.jspecify.annotations.NullMarked;
