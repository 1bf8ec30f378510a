/** What the setters store: values, bindings and lights, with their defaults and dirty groups. Not public API. */
@NullMarked
package dev.brume.internal.state;

import org.jspecify.annotations.NullMarked;
