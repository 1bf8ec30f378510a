/** Small complete programs, one for each way into Brume. */
@NullMarked
package dev.brume.examples;

import org.jspecify.annotations.NullMarked;
