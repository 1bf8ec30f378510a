/**
 * Direct3D 9 for Java. Start at {@link dev.brume.Brume}; import the constants of {@link dev.brume.D3D9} statically.
 *
 * <p>Names and meanings follow {@code IDirect3DDevice9}, so Microsoft's reference applies. Only Brume implements the
 * interfaces here, and a later release may add methods to them.
 */
@NullMarked
package dev.brume;

import org.jspecify.annotations.NullMarked;
