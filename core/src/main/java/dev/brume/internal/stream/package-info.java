/**
 * The commands between the program's thread and the backend. Not public API.
 *
 * <p>{@link dev.brume.internal.stream.CommandStream} and {@link dev.brume.internal.stream.DrawCommands} append commands to
 * reused chunks, during a call of the device. The {@code Encoder} hands each chunk to the {@code Decoder}, which calls the
 * backend. Nothing here knows a resource or a state, and nothing allocates in a steady frame.
 */
@NullMarked
package dev.brume.internal.stream;

import org.jspecify.annotations.NullMarked;
