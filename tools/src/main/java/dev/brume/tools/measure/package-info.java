/** Times a scene in each pipeline mode and state of the cache, and reports the frames. */
@NullMarked
package dev.brume.tools.measure;

import org.jspecify.annotations.NullMarked;
