/** Brume in an AWT or Swing window. Start at {@link dev.brume.awt.BrumeCanvas}. */
@NullMarked
package dev.brume.awt;

import org.jspecify.annotations.NullMarked;
