/**
 * Decides what a GPU is asked to do, as plain data, and knows no Vulkan. Not public API.
 *
 * <p>The {@link dev.brume.vulkan.internal.frame.Planner} gathers draws, clears and uploads into passes before any of them is
 * recorded. So an upload can move ahead of the draws before it, a clear can become a later pass's load operation, and a pass
 * need not store what the next one clears.
 */
@NullMarked
package dev.brume.vulkan.internal.frame;

import org.jspecify.annotations.NullMarked;
