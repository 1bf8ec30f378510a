/** Command buffers, their submission, and queries. */
@NullMarked
package dev.brume.vulkan.internal.command;

import org.jspecify.annotations.NullMarked;
