/**
 * The front of a device: it takes the monitor, checks arguments, and passes each call on. Not public API.
 *
 * <p>The three interfaces of the API are implemented by a chain of classes, one for each topic.
 */
@NullMarked
package dev.brume.internal.device;

import org.jspecify.annotations.NullMarked;
