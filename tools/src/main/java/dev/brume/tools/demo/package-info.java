/** The demonstration: a generated landscape under every kind of fog, as a picture or in a window. */
@NullMarked
package dev.brume.tools.demo;

import org.jspecify.annotations.NullMarked;
