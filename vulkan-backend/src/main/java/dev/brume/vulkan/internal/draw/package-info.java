/** Passes, bindings and draws. */
@NullMarked
package dev.brume.vulkan.internal.draw;

import org.jspecify.annotations.NullMarked;
