/**
 * Buffers, textures, surfaces and the other children of a device. Not public API.
 *
 * <p>Whatever a program can write lives on the Java heap, and the GPU has a copy that is brought up to date when a draw
 * needs it. So no lock hands out native memory, none waits, and a lost device loses only what the GPU itself drew. All of
 * it is guarded by the device's turn.
 */
@NullMarked
package dev.brume.internal.resource;

import org.jspecify.annotations.NullMarked;
