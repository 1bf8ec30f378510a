/**
 * Says in words what the rules make of the state, such as why fog has no effect. Not public API.
 */
@NullMarked
package dev.brume.internal.explain;

import org.jspecify.annotations.NullMarked;
