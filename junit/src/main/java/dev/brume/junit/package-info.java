/** Rendering tests with JUnit 5. Start at {@link dev.brume.junit.TestDevice}. */
@NullMarked
package dev.brume.junit;

import org.jspecify.annotations.NullMarked;
