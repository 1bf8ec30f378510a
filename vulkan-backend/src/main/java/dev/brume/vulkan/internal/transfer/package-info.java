/** Uploads, downloads, copies and mipmap generation. */
@NullMarked
package dev.brume.vulkan.internal.transfer;

import org.jspecify.annotations.NullMarked;
