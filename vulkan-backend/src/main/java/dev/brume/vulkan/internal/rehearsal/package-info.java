/** Frames that nobody sees, which get the JVM ready for the program's first ones. */
@NullMarked
package dev.brume.vulkan.internal.rehearsal;

import org.jspecify.annotations.NullMarked;
