/** Images whose memory another API on the same GPU can import. */
@NullMarked
package dev.brume.vulkan.internal.share;

import org.jspecify.annotations.NullMarked;
