/** What all of Brume's modules use to word their errors. Not public API. */
@NullMarked
package dev.brume.internal;

import org.jspecify.annotations.NullMarked;
