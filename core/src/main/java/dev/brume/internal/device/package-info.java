/**
 * The front of a device. Not public API.
 *
 * <p>{@code DeviceFront} hands each call to the class of its topic, which takes the device's turn, checks the arguments and
 * passes them on. A setter that would change nothing returns before it takes the turn.
 */
@NullMarked
package dev.brume.internal.device;

import org.jspecify.annotations.NullMarked;
