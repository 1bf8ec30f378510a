/** Reads apitrace recordings as a stream of calls. Knows the file format, and nothing of Direct3D. */
@NullMarked
package dev.brume.tools.trace;

import org.jspecify.annotations.NullMarked;
